import { widthOf } from '../analysis/width';
import { MAX_LOOKBEHIND } from '../limits';
import { ANY, NOT_NEWLINE } from '../unicode/classes';
import { readBrackets } from './brackets';
import { literal, readPlainText } from './characters';
import { readEscape } from './escapes';
import type { Parser } from './grammar';
import { readFlagChange, readGroup } from './groups';
import { quantify } from './quantifiers';
import { References } from './references';
import type { Scanner } from './scanner';
import { sharedClass } from './shared-parts';
import { choice, type Embedded, type Kind, type Look, type Node, sequence, type Tree } from './tree';

/** Reads Perl's pattern syntax into a tree. The constructs with a grammar of their own are in the files beside this. */
export class PatternParser implements Parser {
  readonly references: References;
  readonly lookbehinds = new Map<Look, number>();
  lookDepth = 0;
  readonly #kinds = new Set<Kind>();

  constructor(
    readonly scanner: Scanner,
    readonly embedded: ReadonlyMap<number, Embedded>,
  ) {
    this.references = new References(scanner);
  }

  parse(): Tree {
    const { scanner, references } = this;
    const root = choice(this.branches());
    if (scanner.eat(')')) scanner.fail('Unmatched )');
    references.settle(root);
    for (const [{ body }, at] of this.lookbehinds) {
      if (widthOf(body).max > MAX_LOOKBEHIND) scanner.fail(`Lookbehind longer than ${MAX_LOOKBEHIND}`, at);
    }
    return { root, groupCount: references.count, names: references.names, kinds: this.#kinds };
  }

  body(opened: number): Node {
    const body = choice(this.branches());
    this.close(opened);
    return body;
  }

  close(opened: number): void {
    if (!this.scanner.eat(')')) this.scanner.fail('Unmatched (', opened);
  }

  branches(atEachBar?: () => void): Node[] {
    const branches = [this.#branch()];
    while (this.scanner.eat('|')) {
      atEachBar?.();
      branches.push(this.#branch());
    }
    return branches;
  }

  #branch(): Node {
    const { scanner } = this;
    const items = [];
    for (;;) {
      scanner.skipIgnored();
      const char = scanner.peek();
      if (char === '' || char === '|' || char === ')') break;
      if (char === '(' && readFlagChange(this)) continue;
      const isBareKeep = char === '\\' && scanner.peek(1) === 'K';
      const atom = readPlainText(scanner) ?? this.#atom();
      this.#kinds.add(atom.kind === 'anchor' ? atom.anchor : atom.kind);
      if (atom.kind === 'conditional' && atom.test.kind === 'code') this.#kinds.add('code');
      items.push(quantify(scanner, atom, isBareKeep));
    }
    return sequence(items);
  }

  #atom(): Node {
    const { scanner } = this;
    const { m, s } = scanner.flags;
    const char = scanner.next();
    if (char === '{' && scanner.sees(/(?<=\\[a-zA-Z]\{)/y)) scanner.fail('Unescaped left brace is illegal here');
    switch (char) {
      case '(':
        return scanner.nested(() => readGroup(this));
      case '[':
        return sharedClass(scanner, readBrackets);
      case '\\':
        return readEscape(this);
      case '.':
        return { kind: 'set', set: s ? ANY : NOT_NEWLINE };
      case '^':
        return { kind: 'anchor', anchor: m ? 'lineStart' : 'start' };
      case '$':
        return { kind: 'anchor', anchor: m ? 'lineEnd' : 'lastLineEnd' };
      case '*':
      case '+':
      case '?':
        return scanner.fail('Quantifier follows nothing');
      default:
        return literal(scanner, [char.codePointAt(0)!]);
    }
  }
}
