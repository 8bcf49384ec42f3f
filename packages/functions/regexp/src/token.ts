import { badArgument } from '@perltie/core/internal';
import { Interpolation } from './interpolation';
import { scoped } from './last-match';
import type { Pattern } from './pattern';
import { compile } from './qr';

/** What `Token.create` takes. */
export interface TokenLike {
  /** Two tokens with the same identifier match. */
  identifier(): string;
  /** The exact text that the token was made from. */
  to_string(): string;
  /** The token at the start of `text`, which is the rest of the subject; nothing if there is none. */
  create_token(text: string): TokenLike | null | undefined | false;
}

const METHODS = ['identifier', 'to_string', 'create_token'] as const;

/** Perl's Regexp::Token: patterns that match tokens instead of characters. */
export class Token {
  /** A pattern that matches any token with the same identifier. The token's methods may use patterns themselves. */
  static create(token: TokenLike): Pattern {
    const identifier = checked(token, 'the token').identifier();
    const lengthAt = (subject: string, at: number) =>
      scoped(() => {
        const candidate = token.create_token(subject.slice(at));
        if (!candidate || checked(candidate, 'what create_token returns').identifier() !== identifier) return undefined;
        const text = candidate.to_string();
        return subject.startsWith(text, at) ? text.length : undefined;
      });
    return compile(new Interpolation().embed(token, { kind: 'token', lengthAt }), '');
  }
}

function checked(token: TokenLike, name: string): TokenLike {
  const missing = METHODS.find((method) => typeof (token as TokenLike | undefined)?.[method] !== 'function');
  if (missing) throw badArgument(`Token: ${name} must be an object with the method ${missing}`, token);
  return token;
}
