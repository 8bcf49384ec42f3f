// For perltie's own packages. Nothing here is promised to users.
export { typeError } from './errors';
