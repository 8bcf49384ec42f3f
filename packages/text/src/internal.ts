// For perltie's own packages. Nothing here is promised to users.
export { byteLength, bytesOf, isAscii, mended, sliceBytes, strayBytesOf, textOf } from './bytes';
export { RecentTexts } from './recent';
