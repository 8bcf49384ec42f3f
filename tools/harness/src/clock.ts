/// <reference types="jest" />

import fc from 'fast-check';

/** Fake timers for each test of a file, installed after the imports and starting at time 0. */
export function useFakeClock(): void {
  beforeEach(() => void jest.useFakeTimers({ now: 0 }));
  afterEach(() => void jest.useRealTimers());
}

export function sleep(seconds: number): void {
  jest.advanceTimersByTime(seconds * 1000);
}

export type TimedStep = [operation: 'set' | 'get' | 'has' | 'del' | 'list' | 'purge', key: string, value: number];

/** Steps on a few keys, each with the seconds that pass before it. */
export const timedSteps: fc.Arbitrary<[number, TimedStep][]> = fc.array(
  fc.tuple(
    fc.constantFrom(0, 0, 0, 0.25, 0.5, 1, 2),
    fc.tuple(
      fc.constantFrom('set', 'set', 'set', 'get', 'get', 'get', 'has', 'del', 'list', 'purge'),
      fc.constantFrom('a', 'b', 'c', '1', '__proto__'),
      fc.nat(99),
    ),
  ),
  { maxLength: 60, size: 'max' },
);
