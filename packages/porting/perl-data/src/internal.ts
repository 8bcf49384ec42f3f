// For perltie's own packages. Nothing here is promised to users.
export { allowsDuplicates } from './dbm/berkeley';
