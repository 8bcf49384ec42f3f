import { isBox, isReference, kindOf, PerltieError, str } from '@perltie/core';
import { classOf, pairsOf, type Sortkeys, tagOf } from './contents';
import { patternLiteral, scalarLiteral, stringLiteral } from './literals';

/** Data::Dumper's own limit. It also stops a tied hash that makes a new level at every read. */
const DEEPEST = 1000;

/** Where a value stands. */
interface Place {
  /** The Perl expression that reaches it, such as `$VAR1->{'a'}[0]`. */
  path: string;
  /** The column of its closing bracket. */
  margin: number;
  depth: number;
}

/** One call of `Dumper`. A reference that it has shown already is shown as the path to the first. */
export class Dump {
  readonly #indent: number;
  readonly #order: Sortkeys;
  readonly #spell: (text: string) => string;
  readonly #paths = new Map<object, string>();

  constructor(indent: number, order: Sortkeys, spell: (text: string) => string) {
    this.#indent = indent;
    this.#order = order;
    this.#spell = spell;
  }

  /** `$VAR1 = …;`, or only the value. */
  variable(name: string, value: unknown, terse: boolean): string {
    const lead = terse ? '' : `${name} = `;
    const shown = this.#value(value, { path: name, margin: this.#past(lead), depth: 0 });
    return lead + shown + (terse ? '' : ';') + this.#newline(0);
  }

  #value(value: unknown, place: Place): string {
    if (!isReference(value)) return scalarLiteral(typeof value === 'string' ? this.#spell(value) : value);
    const earlier = this.#paths.get(value);
    if (earlier !== undefined) return earlier;
    this.#paths.set(value, place.path);
    if (place.depth >= DEEPEST) throw new PerltieError('ERR_TOO_LARGE', `Dumper: data is at most ${DEEPEST} deep`);

    if (typeof value === 'function') return 'sub { "DUMMY" }';
    if (isBox(value)) return `\\${this.#value(value.value, inside(place, `\${${place.path}}`))}`;
    if (kindOf(value) === 'handle') return "\\*{'::$fh'}";
    if (tagOf(value) === 'RegExp' || tagOf(value) === 'Pattern') return this.#pattern(value as RegExp);
    if (tagOf(value) === 'Date') return scalarLiteral((value as Date).toJSON());

    const blessing = classOf(value);
    if (!blessing) return this.#container(value, place);
    const contents = this.#container(value, { ...place, margin: place.margin + this.#past('bless( ') });
    return `bless( ${contents}, ${stringLiteral(blessing)} )`;
  }

  /** A pattern from `qr` has Perl's flags already. Of a RegExp's, only those that Perl has too are shown. */
  #pattern(pattern: Pick<RegExp, 'source' | 'flags'>): string {
    const { source, flags } = pattern;
    if (tagOf(pattern) === 'RegExp') {
      return patternLiteral(this.#spell(source), [...'msi'].filter((flag) => flags.includes(flag)).join(''));
    }
    // Its printed form, `(?^flags:source)`, has the newline that ends a last comment.
    return patternLiteral(this.#spell(str(pattern).slice(`(?^${flags}:`.length, -1)), flags);
  }

  #container(value: object, place: Place): string {
    const isList = Array.isArray(value) || tagOf(value) === 'Set' || (ArrayBuffer.isView(value) && 'length' in value);
    return isList ? this.#array([...(value as Iterable<unknown>)], place) : this.#hash(value, place);
  }

  #array(items: unknown[], place: Place): string {
    const owner = subscriptable(place.path);
    const lines: string[] = [];
    for (const [at, item] of items.entries()) {
      const comment = this.#indent === 3 ? `#${at}${this.#newline(place.margin + 2)}` : '';
      lines.push(comment + this.#value(item, inside(place, `${owner}[${at}]`)));
    }
    return `[${this.#block(lines, place.margin)}]`;
  }

  #hash(hash: object, place: Place): string {
    const owner = subscriptable(place.path);
    const lines: string[] = [];
    for (const [key, value] of pairsOf(hash, this.#order, this.#spell)) {
      const quoted = stringLiteral(key);
      const lead = `${quoted} => `;
      lines.push(lead + this.#value(value, inside(place, `${owner}{${quoted}}`, this.#past(lead))));
    }
    return `{${this.#block(lines, place.margin)}}`;
  }

  #block(lines: string[], margin: number): string {
    if (lines.length === 0) return '';
    const newline = this.#newline(margin + 2);
    return newline + lines.join(`,${newline}`) + this.#newline(margin);
  }

  #newline(margin: number): string {
    return this.#indent === 0 ? '' : `\n${' '.repeat(margin)}`;
  }

  /** From an Indent of 2, a value's lines start past whatever leads up to it. */
  #past(lead: string): number {
    return this.#indent >= 2 ? lead.length : 0;
  }
}

function inside({ margin, depth }: Place, path: string, shift = 0): Place {
  return { path, margin: margin + 2 + shift, depth: depth + 1 };
}

/** Data::Dumper leaves out the arrow between two subscripts, unless the path starts with `${`. */
function subscriptable(path: string): string {
  return /^\$VAR\d+$|^\$\{/.test(path) ? `${path}->` : path;
}
