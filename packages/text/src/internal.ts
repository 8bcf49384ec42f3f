// For perltie's own packages. Nothing here is promised to users.
export { byteLength, bytesOf, isAscii, mended, strayBytesOf, textOf } from './bytes';
export { rememberRecent } from './recent';
