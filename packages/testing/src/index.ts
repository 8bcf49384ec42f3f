export { checkHandler } from './check-handler';
export type { CheckOptions, Choices } from './options';
export { type Call, type Listener, Traced } from './traced';
