export { sleep, timedSteps, useFakeClock } from './clock';
export { failure } from './failure';
export { bytesInUse, isCollected } from './memory';
