export { checkHandler } from './laws/check-handler';
export type { CheckOptions, Choices } from './laws/options';
export { type Call, type Listener, Traced } from './traced';
