import { badArgument } from '@perltie/core/internal';
import { subjectOf } from './arguments';
import type { TokenLike } from './token';

const OPENING = /^<(\/?[a-z][^\s/<>]*)/i;
const ATTRIBUTE = /[\s/]*([^\s/<>=]+)(?:\s*=\s*(?:"[^"]*"|'[^']*'|(?!["'])[^\s>]*))?/y;
const CLOSING = /[\s/]*>/y;

/** Perl's Regexp::Token::HTML: a tag. Two tags match if they have the same name and the same attribute names. */
export class HTMLToken implements TokenLike {
  readonly #text: string;
  readonly #identifier: string;

  constructor(text: string, identifier: string) {
    this.#text = text;
    this.#identifier = identifier;
  }

  /** The token for the tag that `text` starts with. */
  static create_token(text: string): HTMLToken {
    const tag = readTag(subjectOf('HTMLToken', text));
    if (!tag) throw badArgument('HTMLToken: the text must be a tag such as <p class="">', text);
    return new this(...tag);
  }

  /** The token for the tag that `text` starts with, or `undefined`. */
  create_token(text: string): HTMLToken | undefined {
    const tag = readTag(text);
    return tag && new (this.constructor as typeof HTMLToken)(...tag);
  }

  /** The tag's name and then its attribute names in order, all in lower case: `'input name type'`, or `'/p'`. */
  identifier(): string {
    return this.#identifier;
  }

  /** The tag as it was written. */
  to_string(): string {
    return this.#text;
  }
}

function readTag(text: string): [text: string, identifier: string] | undefined {
  const opening = OPENING.exec(text);
  if (!opening) return undefined;
  const names = new Set<string>();
  ATTRIBUTE.lastIndex = CLOSING.lastIndex = opening[0].length;
  for (let found; (found = ATTRIBUTE.exec(text)); CLOSING.lastIndex = ATTRIBUTE.lastIndex) {
    names.add(found[1].toLowerCase());
  }
  if (!CLOSING.test(text)) return undefined;
  return [text.slice(0, CLOSING.lastIndex), [opening[1].toLowerCase(), ...[...names].sort()].join(' ')];
}
