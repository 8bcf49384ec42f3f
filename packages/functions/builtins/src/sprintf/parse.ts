import { BoundedCache } from '@perltie/text/internal';

/** Which argument to take: its position from 1, or the next unused one. */
export type Source = number | 'next';

/** How one value is laid out. */
export interface Layout {
  /** The conversion's letter. */
  letter: string;
  /** What goes before a number that is not negative. */
  plus: '' | '+' | ' ';
  left: boolean;
  zeros: boolean;
  /** The `#` flag. */
  alternate: boolean;
  width: number;
  precision: number | undefined;
  /** The size of an integer. */
  bits: 8 | 16 | 64;
}

export type Kind = 'string' | 'character' | 'integer' | 'float' | 'percent' | 'unsupported' | 'invalid';

/** One `%…` of a format. */
export interface Directive {
  /** The plain text before it. */
  before: string;
  /** The directive as it was written. */
  written: string;
  kind: Kind;
  layout: Layout;
  vector: boolean;
  valueFrom: Source;
  joinerFrom: Source | undefined;
  widthFrom: Source | undefined;
  precisionFrom: Source | undefined;
}

/** A parsed format. */
export interface Template {
  directives: Directive[];
  /** The plain text after the last directive. */
  end: string;
}

// Every part is optional, so it matches at each `%`, and `kindOf` says whether the whole makes sense.
const DIRECTIVE =
  /%(?<index>[1-9]\d*\$)?(?<flags>[-+ 0#]*)(?:(?<joiner>\*(?:[1-9]\d*\$)?)?(?<vector>v))?(?<width>\*(?:[1-9]\d*\$)?|0?(?:[1-9]\d*)?)(?:\.(?<precision>\*(?:[1-9]\d*\$)?|\d*))?(?<size>hh|ll|[hjlqLtzV])?(?<letter>.?)/gsu;

type Parts = Record<'flags' | 'width' | 'letter', string> &
  Partial<Record<'index' | 'joiner' | 'vector' | 'precision' | 'size', string>>;

const templates = /* @__PURE__ */ new BoundedCache<Template>(512, 100_000);

/** The template of a format. A program uses a few formats many times. */
export function templateOf(format: string): Template {
  return templates.get(format) ?? templates.set(format, parse(format));
}

function parse(format: string): Template {
  const directives: Directive[] = [];
  let done = 0;
  for (let match = DIRECTIVE.exec(format); match; match = DIRECTIVE.exec(format)) {
    const parts = match.groups as Parts;
    const kind = kindOf(parts);
    directives.push({
      before: format.slice(done, match.index),
      written: match[0],
      kind,
      layout: layoutOf(parts),
      vector: parts.vector !== undefined,
      valueFrom: parts.index ? parseInt(parts.index) : 'next',
      joinerFrom: starSource(parts.joiner),
      widthFrom: starSource(parts.width),
      precisionFrom: starSource(parts.precision),
    });
    // Perl prints the `%` of an invalid directive, and reads on from just after it.
    done = match.index + (kind === 'invalid' ? 1 : match[0].length);
    DIRECTIVE.lastIndex = done;
  }
  return { directives, end: format.slice(done) };
}

function kindOf({ letter, vector, size = '' }: Parts): Kind {
  if (/[diuoxXbBDUO]/.test(letter)) return 'integer';
  if (vector) return 'invalid';
  if (/[eEfFgGaA]/.test(letter)) return /[hjtz]/.test(size) ? 'invalid' : 'float';
  if (letter === 's') return 'string';
  if (letter === 'c') return 'character';
  if (letter === '%') return 'percent';
  return letter === 'n' || letter === 'p' ? 'unsupported' : 'invalid';
}

function layoutOf({ letter, flags, width, precision, size }: Parts): Layout {
  const isLong = /[DUO]/.test(letter);
  return {
    letter: isLong || letter === 'F' ? letter.toLowerCase() : letter,
    plus: flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '',
    left: flags.includes('-'),
    zeros: flags.includes('0') || width.startsWith('0'),
    alternate: flags.includes('#'),
    width: width.startsWith('*') ? 0 : Number(width),
    precision: precision === undefined || precision.startsWith('*') ? undefined : Number(precision),
    bits: isLong ? 64 : size === 'hh' ? 8 : size === 'h' ? 16 : 64,
  };
}

/** The argument that `*` or `*2$` stands for. */
function starSource(part: string | undefined): Source | undefined {
  if (!part?.startsWith('*')) return undefined;
  return part === '*' ? 'next' : parseInt(part.slice(1));
}
