import { PerltieError } from '@perltie/core';
import { widthOf } from '../analysis/width';
import { type Engine, type Found, namedGroups } from '../engine';
import { childrenOf, contains, isResume, type Node, type Tree } from '../syntax/tree';
import { after } from '../unicode/utf16';
import { Compiler } from './compiler';
import { Run } from './run';
import { type Starts, startsOf } from './starts';

/** Runs any pattern, by backtracking. */
export class Matcher implements Engine {
  readonly resumes: boolean;
  readonly #compiler: Compiler;
  readonly #starts: Starts;
  readonly #resumesLate: boolean;
  /** Taken while in use, so embedded code that runs this same pattern gets a state of its own. */
  #idle: Run | undefined;

  constructor(tree: Tree) {
    this.#compiler = new Compiler(tree);
    this.#starts = startsOf(tree.root);
    this.resumes = contains(tree.root, isResume);
    this.#resumesLate = this.resumes && resumesLate(tree.root);
  }

  first(subject: string): Found | null {
    return this.#search(subject, 0, 0, Infinity);
  }

  next(subject: string, from: number, advance: boolean): Found | null {
    if (this.#resumesLate) {
      // Perl would start such a match before the end of the last one, and can then go round for ever.
      throw new PerltieError('ERR_REGEXP_UNSUPPORTED', 'qr: In a repeated match, \\G must come before any text');
    }
    return this.#search(subject, from, advance ? from + 1 : from, Infinity);
  }

  /** The match that starts at `at` and ends beyond it. */
  advancingAt(subject: string, at: number): Found | null {
    return this.#search(subject, at, at + 1, at);
  }

  indicesOf(found: Found): NonNullable<Found['indices']> {
    return found.indices!;
  }

  groupsOf(found: Found): Record<string, string> {
    return namedGroups(found, this.#compiler.tree.names);
  }

  #search(subject: string, from: number, minEnd: number, lastStart: number): Found | null {
    const { entry, retries, tree } = this.#compiler;
    const run = this.#idle ?? new Run(retries, tree.groupCount);
    this.#idle = undefined;
    try {
      run.begin(subject, from, minEnd);
      for (let at = from; at <= Math.min(lastStart, subject.length); at = Math.max(after(subject, at), run.skipTo)) {
        if (at < lastStart && (at = this.#starts(subject, at, from)) < 0) break;
        if (!run.attempt(entry, at)) continue;
        const found = run.captures.found(subject, run.kept, run.at);
        found.began = at;
        return found;
      }
      return null;
    } finally {
      run.end();
      this.#idle = run;
    }
  }
}

/** Whether `\G` can come after text that is part of the match. */
function resumesLate(node: Node): boolean {
  if (node.kind === 'look' && node.behind) return false;
  const children = childrenOf(node);
  const text = node.kind === 'sequence' ? children.findIndex((item) => widthOf(item).max > 0) : -1;
  return children.some((child, index) => (text >= 0 && index > text ? contains(child, isResume) : resumesLate(child)));
}
