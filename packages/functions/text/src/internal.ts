// For perltie's own packages. Nothing here is promised to users.
export { BoundedCache } from './bounded-cache';
export { byteLength, bytesOf, isAscii, mended, sliceBytes, strayBytesOf, textOf } from './bytes';
export { BEYOND_LATIN1, latin1UnitsOf } from './latin1';
export { LONG, RecentTexts } from './recent';
export { HALF_A_CHARACTER } from './utf8';
