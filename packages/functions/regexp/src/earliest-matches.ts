import { endOf, type Engine, type Found } from './engine';
import { isLongLatin1 } from './native/wide';

const beginningOf = (found: Found) => found.began ?? found.index;

/**
 * Where one rule of a RegGrp next matches. It searches ahead, and keeps the match until the scan passes it. That work
 * is wasted if another rule takes the place first, as a string does with the `//` in it. So after each waste the rule
 * is tried place by place for a while, and each time for twice as long.
 */
class Rule {
  /** The next match, or `null` for none. It is `undefined` while the rule is tried place by place. */
  found: Found | null | undefined;
  readonly #engine: Engine;
  readonly #subject: string;
  readonly #isLatin1: boolean;
  #pause = 1;
  #pauseEnd = 0;

  constructor(engine: Engine, subject: string, isLatin1: boolean) {
    this.#isLatin1 = isLatin1;
    this.#engine = engine;
    this.#subject = subject;
    this.found = this.#next(0, false);
  }

  /** Moves on to the end of the match that has just won. */
  pass(winner: Found): void {
    const { found } = this;
    const { resumes, skips } = this.#engine;
    const at = endOf(winner);
    const advance = winner[0] === '';
    const isPassed = found && (beginningOf(found) < at || (advance && endOf(found) === at));
    if (!isPassed && !resumes) return;
    if (found !== winner && !resumes && !skips) {
      this.#pauseEnd = at + this.#pause;
      this.#pause *= 2;
    }
    this.found = at < this.#pauseEnd ? undefined : this.#next(at, advance);
  }

  /** Finds out whether it matches at `at`, unless its next match is known. */
  tryAt(at: number, advance: boolean): void {
    if (this.found !== undefined) return;
    if (at >= this.#pauseEnd) this.found = this.#next(at, advance);
    else this.found = this.#engine.at(this.#subject, at, advance) ?? undefined;
  }

  #next(from: number, advance: boolean): Found | null {
    return this.#engine.next(this.#subject, from, advance, this.#isLatin1);
  }
}

/** The matches of `rule0|rule1|...`. Each rule is searched by itself, so it keeps its own groups and its own engine. */
export function* earliestMatches(engines: Engine[], subject: string): Generator<[rule: number, found: Found]> {
  const isLatin1 = isLongLatin1(subject);
  const rules = engines.map((engine) => new Rule(engine, subject, isLatin1));
  for (let index = firstFrom(rules, 0, false, subject); index >= 0;) {
    const found = rules[index].found!;
    yield [index, found];
    for (const rule of rules) rule.pass(found);
    index = firstFrom(rules, endOf(found), found[0] === '', subject);
  }
}

/** The rule that matches first from `from` on, or -1. */
function firstFrom(rules: Rule[], from: number, advance: boolean, subject: string): number {
  for (let at = from; at <= subject.length;) {
    let next = Infinity;
    for (let index = 0; index < rules.length; index++) {
      const rule = rules[index];
      rule.tryAt(at, advance && at === from);
      if (rule.found === null) continue;
      const beginning = rule.found ? beginningOf(rule.found) : at + 1;
      if (beginning <= at) return index;
      next = Math.min(next, beginning);
    }
    at = next;
  }
  return -1;
}
