import { PerltieError } from '@perltie/core';
import { widthOf } from '../analysis/width';
import { type Engine, type Found, namedGroups } from '../engine';
import { Prefilter } from '../prefilter/prefilter';
import { childrenOf, contains, isResume, type Node, type Tree } from '../syntax/tree';
import { after, before } from '../unicode/utf16';
import { Compiler } from './compiler';
import { type Retry, Run, type Step } from './run';

/** Lets a quicker engine take over in the middle of a search. A pattern with `\G` cannot be handed over. */
export interface Handover {
  /** How many more attempts the matcher makes before it calls `goOn`. */
  attemptsLeft: number;
  goOn: Engine['next'];
}

/** Runs any pattern, by backtracking. It compiles nothing until a subject has a place where a match might start. */
export class Matcher implements Engine {
  readonly resumes: boolean;
  readonly skips: boolean;
  readonly #tree: Tree;
  readonly #prefilter: Prefilter;
  /** The most characters of a match that can come before `\G`. */
  readonly #lead: number;
  readonly #retries: Retry[] = [];
  #handover: Handover | undefined;
  #entry: Step | undefined;
  /**
   * The state of the last search, for reuse. It is unset during a search, as embedded code may run this pattern too.
   */
  #idle: Run | undefined;

  constructor(tree: Tree, handover?: Handover) {
    this.#handover = handover;
    this.#tree = tree;
    this.#prefilter = new Prefilter(tree);
    this.resumes = tree.kinds.has('resume');
    this.skips = tree.kinds.has('verb');
    this.#lead = this.resumes ? leadOf(tree.root) : 0;
  }

  first(subject: string): Found | null {
    return this.#search(subject, 0, 0, 0, false);
  }

  next(subject: string, from: number, advance: boolean): Found | null {
    if (this.#lead > 0) {
      // Perl would start such a match before the end of the last one, and can then go round for ever.
      throw new PerltieError('ERR_REGEXP_UNSUPPORTED', 'qr: In a repeated match, \\G must come before any text');
    }
    return this.#search(subject, from, from, advance ? from + 1 : from, false);
  }

  at(subject: string, start: number, advance: boolean): Found | null {
    if (!this.#prefilter.allows(subject, start)) return null;
    return this.#search(subject, start, start, advance ? start + 1 : start, true);
  }

  /** The first match with `\G` at `pos`. It starts early enough for any text before `\G`. */
  around(subject: string, pos: number): Found | null {
    const start = this.#lead < pos ? Math.max(0, before(subject, pos, this.#lead)) : 0;
    return this.#search(subject, start, pos, start, false);
  }

  indicesOf(found: Found): NonNullable<Found['indices']> {
    return found.indices!;
  }

  groupsOf(found: Found): Record<string, string> {
    return namedGroups(found, this.#tree.names);
  }

  #search(subject: string, start: number, from: number, minEnd: number, isOnlyStart: boolean): Found | null {
    const run = this.#idle ?? new Run(this.#retries, this.#tree, this.#prefilter);
    this.#idle = undefined;
    try {
      run.begin(subject, start, from, minEnd);
      for (let at = start; at <= subject.length; at = Math.max(after(subject, at), run.skipTo)) {
        if (!isOnlyStart) at = this.#prefilter.next(run, at);
        if (at < 0) break;
        const handover = this.#handover;
        if (handover && !isOnlyStart && --handover.attemptsLeft < 0) {
          this.#handover = undefined;
          return handover.goOn(subject, at, minEnd > at);
        }
        this.#entry ??= new Compiler(this.#tree, this.#retries).entry;
        if (run.attempt(this.#entry, at)) {
          const found = run.captures.found(subject, run.kept, run.at);
          found.began = at;
          return found;
        }
        if (isOnlyStart) break;
      }
      return null;
    } finally {
      run.end();
      this.#idle = run;
    }
  }
}

/** The most characters of a match of the node that can come before a `\G` in it. */
function leadOf(node: Node): number {
  if (node.kind === 'look' && node.behind) return 0;
  let lead = 0;
  let width = 0;
  for (const child of childrenOf(node)) {
    if (contains(child, isResume)) lead = Math.max(lead, width + leadOf(child));
    if (node.kind === 'sequence') width += widthOf(child).max;
  }
  return lead;
}
