/**
 * A lease is a value with the terms on which it expires. Expire writes these to the hash beneath it, which may be a
 * file, so this is a stored format: `lease` is its version.
 */
export interface Lease<V> {
  lease: 1;
  value: V;
  /** The first moment at which it is gone, in milliseconds since 1970; `null` for never. */
  expires: number | null;
  /** The reads that it has left; `null` for any number. */
  uses: number | null;
  /** The milliseconds that a read renews it for, if it was given a lifetime of its own; 0 is for ever. */
  lifetime?: number;
}

/** A lease on a value. `null` is no limit. */
export function leaseOf<V>(value: V, expires: number | null, uses: number | null): Lease<V> {
  return { lease: 1, value, expires, uses };
}

/**
 * @internal Seconds in milliseconds. Rounded to the microsecond, or 1.1 would last 1100.0000000000002, a tick too long.
 */
export function milliseconds(seconds: number): number {
  return Math.round(seconds * 1e6) / 1000 || seconds * 1000;
}

/** Whether a lease still has time and uses. It reads the clock only if it must. */
export function isCurrent(lease: Lease<unknown>, now?: number): boolean {
  return lease.uses !== 0 && (lease.expires === null || (now ?? Date.now()) < lease.expires);
}
