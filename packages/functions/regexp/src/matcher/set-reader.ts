import { SHORT } from '../prefilter/prefix-filter';
import { type CharSet, LAST_CODE_POINT } from '../unicode/char-set';
import { ANY } from '../unicode/classes';
import { after, lacksSurrogates, splitsPair } from '../unicode/utf16';
import type { Run } from './run';

/** Reads runs of the characters of a set. Within one search it does not read the same long stretch twice running. */
export class SetReader {
  readonly #set: CharSet;
  readonly #latin1: Uint8Array;
  /** The one character that the set lacks, as `.` does the newline; `''` if it lacks none. */
  readonly #stop: string | undefined;

  /** In the search with this id, every character from `#from` to `#to` is in the set. */
  #search = -1;
  #from = 0;
  #to = 0;

  constructor(set: CharSet) {
    this.#set = set;
    this.#latin1 = set.latin1;
    this.#stop = stopOf(set);
  }

  /** Where the character at `at` ends if it is in the set, or else -1. */
  step(subject: string, at: number): number {
    if (at >= subject.length) return -1;
    const unit = subject.charCodeAt(at);
    if (unit < 256) return this.#latin1[unit] === 1 ? at + 1 : -1;
    return this.#set.contains(subject.codePointAt(at)!) ? after(subject, at) : -1;
  }

  /** Where up to `count` characters from `from` on end. If there are fewer and `needsAll`, it is -1. */
  take(run: Run, from: number, count: number, needsAll: boolean): number {
    const { subject } = run;
    if (count > SHORT) {
      const end = this.reach(run, from, from + count);
      if (end < from + count) return needsAll ? -1 : end;
      run.stepsLeft -= count >> 5;
      if (lacksSurrogates(subject, from, end)) return end;
    }
    let at = from;
    let left = count;
    for (let end; left > 0 && (end = this.step(subject, at)) >= 0; left--) at = end;
    run.stepsLeft -= (at - from) >> 2;
    return needsAll && left > 0 ? -1 : at;
  }

  /** Where the run that begins at `from` ends, or the first place from `limit` on if it goes so far. */
  reach(run: Run, from: number, limit: number): number {
    const { subject } = run;
    const isKnown = this.#search === run.id && from <= this.#to && limit >= this.#from;
    if (!isKnown) return this.#note(run, from, this.#read(run, from, limit));
    if (from < this.#from) {
      const end = this.#read(run, from, this.#from);
      if (end < this.#from) return this.#note(run, from, end);
      this.#from = from;
    }
    if (limit <= this.#to) return splitsPair(subject, limit) ? limit + 1 : limit;
    return (this.#to = this.#read(run, this.#to, limit));
  }

  #note({ id }: Run, from: number, to: number): number {
    if (to - from < SHORT) return to;
    this.#search = id;
    this.#from = from;
    return (this.#to = to);
  }

  #read(run: Run, from: number, limit: number): number {
    const { subject } = run;
    const stop = this.#stop;
    const latin1 = this.#latin1;
    const end = Math.min(limit, subject.length);
    const byHand = stop === undefined ? end : Math.min(end, from + SHORT);
    let at = from;
    while (at < byHand) {
      const unit = subject.charCodeAt(at);
      const next = unit < 256 ? at + latin1[unit] : this.step(subject, at);
      if (next <= at) break;
      at = next;
    }
    run.stepsLeft -= (at - from) >> 2;
    if (at < byHand || at >= end) return at;
    const offset = stop ? subject.slice(at, end).indexOf(stop) : -1;
    return offset < 0 ? end + Number(splitsPair(subject, end)) : at + offset;
  }
}

function stopOf(set: CharSet): string | undefined {
  if (set === ANY) return '';
  if (set.ranges?.length !== 2) return undefined;
  const [[first, before], [beyond, last]] = set.ranges;
  const lacksOne = first === 0 && beyond === before + 2 && last === LAST_CODE_POINT;
  return lacksOne && beyond < 0xd800 ? String.fromCharCode(before + 1) : undefined;
}
