export { sleep, timedSteps, useFakeClock } from './clock';
export { failure } from './failure';
export { bytesInUse, isCollected } from './memory';
export { describeWith, isMet, type Need, perlModule, REDIS_SERVER } from './needs';
export { output, run, temporaryFolder } from './processes';
export { RedisServer } from './redis-server';
export { type Runtime, runtimeProgram } from './runtimes';
