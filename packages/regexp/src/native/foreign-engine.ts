import { endOf, type Engine, type Found } from '../engine';
import { after } from '../unicode/utf16';

const copies = new WeakMap<RegExp, RegExp>();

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

  #search(subject: string, from: number): Found | null {
    const regexp = this.#regexp;
    const copy = (this.#copy ??= copies.get(regexp) ?? copies.set(regexp, this.#withFlags('g')).get(regexp)!);
    copy.lastIndex = from;
    const found = copy.exec(subject);
    if (!found || found.index >= from) return found;
    // With /u, a search from the middle of a character steps back.
    return regexp.sticky ? null : this.#search(subject, from + 1);
  }
}
