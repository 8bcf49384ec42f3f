// oniguruma-to-es does a like job, but for Oniguruma's syntax, in which `\h`, `\v`, `(?m)` and `{n,m}+` mean other things.
// Translating Perl into that would need the same parser, and it has no matcher for what a RegExp cannot run.
import { edgeOfItems } from '../analysis/edges';
import { areWithin, asSet } from '../analysis/openings';
import { canBeEmpty } from '../analysis/width';
import { gathered } from '../analysis/word-lists';
import { type Anchor, itemsOf, type Node, type Repeat } from '../syntax/tree';
import { CharSet, codesOf, escapeCode } from '../unicode/char-set';
import { posixClass } from '../unicode/classes';
import { spellOut } from '../analysis/caseless';

/** What is known of a subject. A RegExp that can rely on it is simpler, and runs as fast as one written by hand. */
export interface Subject {
  /** Whether it has a character beyond Latin-1. */
  wide: boolean;
  endsInNewline: boolean;
}

/** How far from `\b` to look for a neighbour that settles one side of it. */
const NEIGHBOURS = 8;

/** Writes a portable tree as the source of a RegExp for one kind of subject. */
export class Translator {
  readonly source: string;
  /** For each of Perl's groups, its number in the RegExp, which has further groups of its own. */
  readonly numbers = [0];
  /** Whether the RegExp has such groups. */
  renumbers = false;
  /** Whether group 1 holds what comes before `\K`. */
  keeps = false;
  /** The facts about the subject that the source relies on. */
  readonly relies: Subject = { wide: false, endsInNewline: false };
  /** How many classes rest on a Unicode property. For a wide subject each takes V8 a millisecond to compile. */
  properties = 0;
  readonly #subject: Subject;
  #groupCount = 0;

  constructor(root: Node, subject: Subject) {
    this.#subject = subject;
    const items = itemsOf(root);
    const kept = items.findLastIndex((item) => item.kind === 'keep');
    if (kept >= 0) this.keeps = this.#addGroup() > 0;
    const parts = items.map((_, index) => this.#item(items, index));
    this.source = kept < 0 ? parts.join('') : `(${parts.slice(0, kept).join('')})${parts.slice(kept).join('')}`;
    // An empty match could fall between the halves of a character.
    if (canBeEmpty(root)) this.relies.wide = true;
  }

  #addGroup(): number {
    this.renumbers = true;
    return ++this.#groupCount;
  }

  #item(items: Node[], index: number): string {
    const item = items[index];
    if (item.kind !== 'boundary') return this.#write(item);
    const before = edgeOfItems(items.slice(Math.max(0, index - NEIGHBOURS), index).reverse(), 'last');
    return this.#boundary(
      item.word,
      item.negated,
      before,
      edgeOfItems(items.slice(index + 1, index + NEIGHBOURS), 'first'),
    );
  }

  #write(node: Node): string {
    switch (node.kind) {
      case 'text':
        return node.folding
          ? this.#write(spellOut(node)!)
          : codesOf(node.text)
              .map((code) => this.#char(code))
              .join('');
      case 'set':
        return this.#set(node.set);
      case 'sequence':
        return node.items.map((_, index) => this.#item(node.items, index)).join('');
      case 'choice':
        return `(?:${gathered(node.branches)
          .map((branch) => this.#write(branch))
          .join('|')})`;
      case 'capture':
        this.numbers[node.group] = ++this.#groupCount;
        return `(${this.#write(node.body)})`;
      case 'repeat':
        return this.#repeat(node);
      case 'atomic':
        return this.#atomic(node.body);
      case 'look':
        return `(?${node.behind ? '<' : ''}${node.negated ? '!' : '='}${this.#write(node.body)})`;
      case 'anchor':
        return this.#anchor(node.anchor);
      case 'boundary':
        return this.#boundary(node.word, node.negated);
      case 'backref':
        return `(?:\\${this.numbers[node.groups[0]]})`;
      default:
        return '';
    }
  }

  #char(code: number): string {
    return code < 0xd800 ? escapeCode(code) : this.#set(CharSet.of(code));
  }

  #set(set: CharSet): string {
    if (set.ranges?.every(([, high]) => high < 0xd800)) return set.source;
    this.relies.wide = true;
    if (!set.ranges) this.properties++;
    return this.#subject.wide ? set.source : narrowSourceOf(set);
  }

  #repeat({ body, min, max, lazy }: Repeat): string {
    const source = this.#write(body);
    // JavaScript's `?` would reject an empty match of the body.
    if (min === 0 && max === 1 && canBeEmpty(body)) return lazy ? `(?:|${source})` : `(?:${source}|)`;
    return `(?:${source}){${min},${max === Infinity ? '' : max}}${lazy ? '?' : ''}`;
  }

  /** A lookahead never gives anything back, and a back reference then takes what it saw. */
  #atomic(body: Node): string {
    if (body.kind === 'repeat' && body.max === Infinity && !body.lazy && asSet(body.body)) {
      return `${this.#write(body)}(?!${this.#write(body.body)})`;
    }
    const number = this.#addGroup();
    return `(?=(${this.#write(body)}))(?:\\${number})`;
  }

  #anchor(anchor: Anchor): string {
    const { endsInNewline } = this.#subject;
    if (anchor === 'lastLineEnd' || anchor === 'lineStart') this.relies.endsInNewline = true;
    return {
      start: '^',
      end: '$',
      lastLineEnd: endsInNewline ? '(?=\\n?$)' : '$',
      lineStart: endsInNewline ? '(?<![^\\n])(?!$)' : '(?<![^\\n])',
      lineEnd: '(?![^\\n])',
      resume: '',
    }[anchor];
  }

  #boundary(word: CharSet, negated: boolean, before?: CharSet[], after?: CharSet[]): string {
    if (word === posixClass('word', true)) return negated ? '\\B' : '\\b';
    const [same, other] = negated ? ['!', '='] : ['=', '!'];
    const source = this.#set(word);
    if (areWithin(after, word)) return `(?<${other}${source})`;
    if (areWithin(before, word)) return `(?${other}${source})`;
    this.properties += 3;
    return `(?:(?<=${source})(?${other}${source})|(?<!${source})(?${same}${source}))`;
  }
}

const narrowSources = new WeakMap<CharSet, string>();

/** A class that is right on Latin-1, and needs no Unicode flag. */
function narrowSourceOf(set: CharSet): string {
  const { latin1 } = set;
  const where = (bit: number) => CharSet.of(...[...latin1.keys()].filter((code) => latin1[code] === bit)).source;
  // V8 tests a class that is open at both ends with fewer comparisons.
  const write = () => (latin1[0] && latin1[0xff] ? `[^${where(0).slice(1)}` : where(1));
  return narrowSources.get(set) ?? narrowSources.set(set, write()).get(set)!;
}
