// For perltie's own packages. Nothing here is promised to users.
export { allMatches, firstMatch } from './matching';
export { byteQr } from './qr';
export { quoteBytes } from './quotemeta';
export { fieldsOf } from './split';
export { substitute } from './subst';
