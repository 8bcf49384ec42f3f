export { decodeText, encodeText } from './utf8';
