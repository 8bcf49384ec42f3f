export { Checked } from './checked';
export type { HashSchema } from './rules';
