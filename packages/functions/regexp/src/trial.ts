import {
  COMPILE_ATTEMPTS,
  COMPILE_ATTEMPTS_PER_CHARACTER,
  COMPILE_COST,
  COMPILE_COST_PER_CHARACTER,
  SEARCH_COST,
  SMALL,
  SMALL_SEARCHES,
} from './compile-costs';
import { type Engine, type Found, namedGroups } from './engine';
import { Matcher, type Handover } from './matcher/matcher';
import { NativeEngine } from './native/native-engine';
import { isPortable } from './native/portability';
import { isLongLatin1 } from './native/wide';
import type { Tree } from './syntax/tree';

/**
 * Runs a new pattern. A RegExp takes long to compile, and most patterns of a script run only a few times, so the
 * matcher runs a pattern until that has cost about as much as compiling it would. That may be in the middle of a
 * search.
 */
export class Trial implements Engine {
  readonly resumes: boolean;
  readonly skips: boolean;
  readonly #tree: Tree;
  readonly #size: number;
  #charactersLeft: number;
  #smallSearchesLeft = SMALL_SEARCHES;
  /** The matcher that runs the pattern until then. */
  #standIn: Matcher | undefined;
  /** The engine that runs the pattern once the trial is over. */
  #winner: Engine | undefined;

  /** `size` is the length of the pattern's source. */
  constructor(tree: Tree, size: number) {
    this.resumes = tree.kinds.has('resume');
    this.skips = tree.kinds.has('verb');
    this.#tree = tree;
    this.#size = size;
    this.#charactersLeft = COMPILE_COST + COMPILE_COST_PER_CHARACTER * size;
  }

  /** Takes note of a subject of this length, and says whether the trial is over. */
  endsAt(length: number): boolean {
    this.#charactersLeft -= length + SEARCH_COST;
    if (this.#size + length < SMALL) this.#smallSearchesLeft--;
    return this.#winner !== undefined || this.#charactersLeft < 0 || this.#smallSearchesLeft < 0;
  }

  /** Ends the trial, and returns the engine that runs the pattern from now on. */
  settle(): Engine {
    const tree = this.#tree;
    return (this.#winner ??= isPortable(tree) ? new NativeEngine(tree) : (this.#standIn ?? new Matcher(tree)));
  }

  first(subject: string): Found | null {
    return this.#engine.first(subject);
  }

  next(subject: string, from: number, advance: boolean, isLatin1?: boolean): Found | null {
    return this.#engine.next(subject, from, advance, isLatin1);
  }

  at(subject: string, start: number, advance: boolean): Found | null {
    return this.#engine.at(subject, start, advance);
  }

  indicesOf(found: Found): NonNullable<Found['indices']> {
    return found.indices ?? this.settle().indicesOf(found);
  }

  groupsOf(found: Found): Record<string, string> {
    return namedGroups(found, this.#tree.names);
  }

  get #engine(): Engine {
    return this.#winner ?? (this.#standIn ??= new Matcher(this.#tree, this.resumes ? undefined : this.#handover()));
  }

  #handover(): Handover {
    return {
      attemptsLeft: COMPILE_ATTEMPTS + COMPILE_ATTEMPTS_PER_CHARACTER * this.#size,
      goOn: (subject, from, advance) => this.settle().next(subject, from, advance, isLongLatin1(subject)),
    };
  }
}
