import { type Box, isBox, str } from '@perltie/core';
import { badArgument } from '@perltie/core/internal';
import { badOption } from '@perltie/kit';
import { subjectOf } from './arguments';
import { earliestMatches } from './earliest-matches';
import { endOf, type Found } from './engine';
import { scoped } from './last-match';
import { Pattern } from './pattern';
import { compile, engineFor, type PatternLike, qr } from './qr';
import { checkRegGrpOptions, type RegGrpOptions, type RegGrpRule } from './reg-grp-options';
import { subst } from './subst';

/** Perl's Regexp::RegGrp: many substitutions in one pass. The earliest match wins, and then the first rule. */
export class RegGrp<Opts extends object = Record<string, unknown>> {
  readonly #rules: RegGrpRule<Opts>[];
  readonly #patterns: (Pattern | RegExp)[];
  readonly #placeholder: PatternLike;
  /** The stored texts by index, in the order in which they were finished. */
  #stored = new Map<number, string>();
  #count = 0;

  constructor(options: RegGrpOptions<Opts>) {
    checkRegGrpOptions(options);
    const { reggrp, restore_pattern = qr`\x01([0-9]+)\x01` } = options;
    this.#rules = reggrp.map((rule) => ({ ...rule }));
    this.#patterns = reggrp.map(patternOf);
    this.#placeholder = typeof restore_pattern === 'string' ? qr(restore_pattern) : restore_pattern;
  }

  /** Applies the rules and returns the new text. A box is changed as well. `opts` goes to the rules' functions. */
  exec(input: string | Box<string>, opts: Opts = {} as Opts): string {
    if (typeof opts !== 'object' || opts === null) throw badArgument('RegGrp: opts must be an object', opts);
    return edit(input, (subject) => {
      let text = '';
      let done = 0;
      const engines = this.#patterns.map((pattern) => engineFor('RegGrp', pattern, subject));
      for (const [rule, found] of earliestMatches(engines, subject)) {
        text += subject.slice(done, found.index) + this.#apply(this.#rules[rule], found, opts);
        done = endOf(found);
      }
      return text + subject.slice(done);
    });
  }

  /** Puts each stored text in the place of its placeholder, and empties the store. A box is changed as well. */
  restore_stored(input: string | Box<string>): string {
    // A text can hold placeholders only for those that were stored before it. Whatever else looks like one is left.
    const restored = new Map<number, string>();
    const restore = (text: string) => subst(text, this.#placeholder, (m) => restored.get(Number(m[1])) ?? m[0], 'g');
    const text = edit(input, (subject) => {
      for (const [index, stored] of this.#stored) restored.set(index, restore(stored));
      return restore(subject);
    });
    this.flush_stored();
    return text;
  }

  /** Adds a text to the store, at the index `store_data_count()`. */
  store_data_add(text: string): void {
    this.#stored.set(this.#count++, str(text));
  }

  store_data_by_idx(index: number): string | undefined {
    return this.#stored.get(index);
  }

  store_data_count(): number {
    return this.#count;
  }

  /** Empties the store. */
  flush_stored(): void {
    this.#stored = new Map();
    this.#count = 0;
  }

  #apply({ replacement, store }: RegGrpRule<Opts>, found: Found, opts: Opts): string {
    const seen = { match: found[0], submatches: found.slice(1).map(str), opts };
    // The index is taken first, since the functions may call `exec` and store texts of their own.
    const store_index = store === undefined ? this.#count : this.#count++;
    replacement ??= store === undefined ? found[0] : `\x01${store_index}\x01`;
    const text = str(typeof replacement === 'function' ? replacement({ ...seen, store_index }) : replacement);
    if (store !== undefined) this.#stored.set(store_index, str(typeof store === 'function' ? store(seen) : store));
    return text;
  }
}

function edit(input: string | Box<string>, change: (subject: string) => string): string {
  const text = scoped(() => change(subjectOf('RegGrp', isBox(input) ? input.value : input)));
  if (isBox(input)) input.value = text;
  return text;
}

function patternOf({ regexp, modifier }: Pick<RegGrpRule, 'regexp' | 'modifier'>, index: number): Pattern | RegExp {
  if (typeof regexp === 'string') return qr(`(?${modifier ?? 'sm'})${regexp}`);
  if (modifier === undefined) return regexp;
  if (regexp instanceof Pattern) {
    return compile({ text: `(?${modifier})${regexp.source}`, embedded: Pattern.embeddedIn(regexp) }, '');
  }
  if (!/^[ims]*$/.test(modifier)) {
    throw badOption('RegGrp', `reggrp[${index}].modifier`, 'any of i, m and s, for a RegExp', modifier);
  }
  return new RegExp(regexp.source, [...new Set(regexp.flags.replace(/[ims]/g, '') + modifier)].join(''));
}
