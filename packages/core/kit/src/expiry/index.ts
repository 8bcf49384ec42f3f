export { Countdown } from './countdown';
export { ExpiringHash } from './expiring-hash';
export { isCurrent, type Lease, leaseOf, milliseconds } from './lease';
export { expiryChecks, type ExpiryOptions, lifetimeIn } from './options';
export { reportEach } from './report';
