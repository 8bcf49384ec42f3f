const LONGEST_PAUSE_MS = 20;

/** Blocks for a random moment, which grows with the number of tries, so that rivals fall out of step. */
export function pause(tries: number): void {
  const milliseconds = Math.random() * Math.min(tries, LONGEST_PAUSE_MS);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
