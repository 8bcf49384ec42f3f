import { BoundedCache } from '@perltie/text/internal';
import { endOf, type Engine, type Found } from '../engine';
import { MAX_CACHED_PATTERNS, MAX_CACHED_SOURCE } from '../limits';
import { after } from '../unicode/utf16';

/** Copies with /g, by their source. A literal in a loop is a new object each time, so the object would be no key. */
const copies = /* @__PURE__ */ new BoundedCache<{ flags: string; copy: RegExp }>(
  MAX_CACHED_PATTERNS,
  MAX_CACHED_SOURCE,
);

/** Runs a user's own RegExp with JavaScript's meaning. It neither reads nor changes its `lastIndex`. */
export class ForeignEngine implements Engine {
  readonly skips = false;
  readonly #regexp: RegExp;
  #copy: RegExp | undefined;
  #sticky: RegExp | undefined;

  constructor(regexp: RegExp) {
    this.#regexp = regexp;
  }

  get resumes(): boolean {
    return this.#regexp.sticky;
  }

  first(subject: string): Found | null {
    const regexp = this.#regexp;
    return regexp.global || regexp.sticky ? this.#search(subject, 0) : regexp.exec(subject);
  }

  next(subject: string, from: number, advance: boolean): Found | null {
    const found = this.#search(subject, from);
    if (!advance || !found || endOf(found) > from) return found;
    return this.#search(subject, /[uv]/.test(this.#regexp.flags) ? after(subject, from) : from + 1);
  }

  at(subject: string, start: number, advance: boolean): Found | null {
    const sticky = (this.#sticky ??= this.#withFlags('y'));
    sticky.lastIndex = start;
    const found = sticky.exec(subject);
    return found?.index === start && (!advance || found[0] !== '') ? found : null;
  }

  indicesOf(found: Found): NonNullable<Found['indices']> {
    if (found.indices) return found.indices;
    const locator = this.#withFlags('dy');
    locator.lastIndex = found.index;
    return (found.indices = locator.exec(found.input)!.indices!);
  }

  /** Asked only when the RegExp has no names, and so gave no groups itself. */
  groupsOf(): Record<string, string> {
    return Object.create(null) as Record<string, string>;
  }

  #withFlags(flags: string): RegExp {
    return new RegExp(this.#regexp.source, [...new Set(this.#regexp.flags + flags)].join(''));
  }

  #globalCopy(): RegExp {
    const { source, flags } = this.#regexp;
    const known = copies.get(source);
    if (known?.flags === flags) return known.copy;
    const copy = this.#withFlags('g');
    copies.set(source, { flags, copy });
    return copy;
  }

  #search(subject: string, from: number): Found | null {
    const regexp = this.#regexp;
    const copy = (this.#copy ??= this.#globalCopy());
    copy.lastIndex = from;
    const found = copy.exec(subject);
    if (!found || found.index >= from) return found;
    // With /u, a search from the middle of a character steps back.
    return regexp.sticky ? null : this.#search(subject, from + 1);
  }
}
