export type { CheckPortOptions, CheckReport } from '@perltie/check';
export { checkPort } from './check-port';
export { checkHandler } from './laws/check-handler';
export type { CheckOptions, Choices } from './laws/options';
export { type Call, type Listener, Traced } from './traced';
