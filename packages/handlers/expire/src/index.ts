export { Expire, type ExpireOptions } from './expire';
export { ExpireFile } from './expire-file';
