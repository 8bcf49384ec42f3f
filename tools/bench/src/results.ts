import type { Costs } from './growth';
import { geometricMean, median } from './statistics';

/** One workload of a contest. The samples of the two sides are paired: each pair was taken back to back. */
export interface Heat {
  workload: string;
  ours: number[];
  theirs: number[];
}

export interface Row {
  group: string;
  work: string;
  peer: string;
  unit: 'ns' | 'ms' | 'bytes';
  target: number | undefined;
  heats: Heat[];
}

export interface Results {
  rows: Row[];
  /** The costs at each size, by handler. */
  growth: [handler: string, costs: Costs[]][];
  imports: [specifier: string, milliseconds: number[]][];
}

/** Samples the two sides in turn. */
export function heatOf(workload: string, runs: number, ours: () => number, theirs: () => number): Heat {
  const pairs = Array.from({ length: runs }, () => [ours(), theirs()]);
  return { workload, ours: pairs.map(([sample]) => sample), theirs: pairs.map(([, sample]) => sample) };
}

export const ratioOfHeat = ({ ours, theirs }: Heat) => median(ours.map((sample, index) => sample / theirs[index]));

export const ratioOf = ({ heats }: Row) => geometricMean(heats.map(ratioOfHeat));

/** Judged as it is printed, to two figures after the point (three, below a tenth). */
export const holds = (row: Row) => row.target === undefined || Number(formatRatio(ratioOf(row))) <= row.target;

export const formatRatio = (ratio: number) => ratio.toFixed(ratio < 0.1 ? 3 : 2);
