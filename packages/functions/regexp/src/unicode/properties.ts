import { CharSet } from './char-set';
import { ANY, CASED, HORIZONTAL, posixClass, VERTICAL } from './classes';
import { charactersWhere, type Enumerated, loose, namesOf } from './database';
import { CATEGORIES, ENUMERATED, PROPERTIES, SCRIPTS } from './tables';

/** A property's characters; `'unavailable'` if Perl knows it and its data is not here; `undefined` if it is unknown. */
type Answer = CharSet | 'unavailable' | undefined;

/** Perl's own properties, besides those named after a POSIX class. */
const PERL_PROPERTIES = new Map(
  Object.entries({
    all: ANY,
    any: ANY,
    unicode: ANY,
    assigned: CharSet.having('Assigned'),
    horizspace: HORIZONTAL,
    vertspace: VERTICAL,
    perlspace: posixClass('space', true),
    perlword: posixClass('word', true),
    spaceperl: posixClass('space', false),
    xperlspace: posixClass('space', false),
  }),
);

/** What `\p{text}` matches, by Perl's names and its loose way of comparing them. */
export function property(text: string, caseless: boolean): Answer {
  const [, name, value] = /^(.*?)(?:[=:](.*))?$/s.exec(text.trim().replace(/^utf8::/, ''))!;
  const find = (name: string) => (value === undefined ? single(name, caseless) : compound(name, value, caseless));
  const key = loose(spellCasedLetter(name));
  return (key.startsWith('is') ? find(key.slice(2)) : undefined) ?? find(key);
}

const spellCasedLetter = (name: string) => name.replace(/^\s*(?:is[\s_]*)?l\s*[_&]\s*$/i, 'LC');

function single(name: string, caseless: boolean): Answer {
  if (name === 'title' || name === 'titlecase') return category('Lt', caseless);
  const [, extended, posix] = /^(x?)posix(?!ascii)(.*)/.exec(name) ?? [];
  if (posix) return posixClass(posix, !extended, caseless);
  return (
    PERL_PROPERTIES.get(name) ??
    category(name, caseless) ??
    posixClass(name, false, caseless) ??
    script('scx', name) ??
    binary(name, caseless) ??
    enumerated('blk', name) ??
    (name.startsWith('in') ? enumerated('blk', name.slice(2)) : undefined)
  );
}

function compound(name: string, value: string, caseless: boolean): Answer {
  const short = namesOf(PROPERTIES, name)?.[0].toLowerCase();
  if (short === undefined) return undefined;
  // A value that opens with punctuation is a pattern of values. The table for wb is Perl's tailoring, made for \b{wb}.
  if (/^\s*[^\w\s+{}-]/.test(value) || short === 'wb') return 'unavailable';
  if (short === 'in') return presentIn(value);
  if (short === 'gc') return category(spellCasedLetter(value), caseless);
  if (short === 'sc' || short === 'scx') return script(short, value);
  if (Object.hasOwn(ENUMERATED, short)) return enumerated(short as Enumerated, value);
  const set = binary(name, caseless);
  if (!(set instanceof CharSet)) return set;
  if (/^(y|yes|t|true)$/.test(loose(value))) return set;
  return /^(n|no|f|false)$/.test(loose(value)) ? set.not() : undefined;
}

function category(name: string, caseless: boolean): Answer {
  const short = namesOf(CATEGORIES, name)?.[0];
  if (caseless && short === 'Lt') return CASED;
  return short === undefined ? undefined : native(caseless && (short === 'Lu' || short === 'Ll') ? 'LC' : short);
}

function script(kind: string, name: string): Answer {
  const short = namesOf(SCRIPTS, name)?.[0];
  if (short === 'Zzzz') return CharSet.having('Cn', 'Co', 'Cs');
  return short === undefined ? undefined : native(`${kind}=${short}`);
}

function binary(name: string, caseless: boolean): Answer {
  const names = namesOf(PROPERTIES, name);
  if (!names) return undefined;
  if (caseless && (names[0] === 'Upper' || names[0] === 'Lower')) return CASED;
  return names.map(native).find((set) => set instanceof CharSet) ?? 'unavailable';
}

/** A version is written `5`, `5.0` or `V5_0`. */
const versionName = (value: string) => (/^\s*\+?[\d.]+\s*$/.test(value) ? Number(value).toFixed(1) : value);

function enumerated(name: Enumerated, value: string): Answer {
  const short = namesOf(ENUMERATED[name].values, name === 'age' ? versionName(value) : value)?.[0];
  return short === undefined ? undefined : charactersWhere(name, (other) => other === short);
}

function presentIn(value: string): Answer {
  const short = namesOf(ENUMERATED.age.values, versionName(value))?.[0];
  if (short === undefined) return undefined;
  return charactersWhere('age', (age) => age === short || Number(age) <= Number(short));
}

function native(name: string): Answer {
  try {
    new RegExp(`\\p{${name}}`, 'u');
    return CharSet.having(name);
  } catch {
    return 'unavailable';
  }
}
