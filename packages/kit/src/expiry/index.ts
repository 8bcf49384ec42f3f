export { ExpiringHash } from './expiring-hash';
export { isCurrent, type Lease, leaseOf, milliseconds } from './lease';
