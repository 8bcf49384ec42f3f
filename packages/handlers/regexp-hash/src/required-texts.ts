import { Pattern, type RequiredText } from '@perltie/regexp';
import type { PatternKey } from './keys';

/** An escape with whatever may belong to it, a class, a quantifier, or one character. */
const TOKEN = /\\(?:[a-zA-Z\d][\w{}<>=$]*|[^])|\[(?:\\[^]|[^\\\]])*\]|\{[\d,]*\}?|[^]/g;
const LITERAL = /^(?:\\([ -/:-@[-`{-~])|([^\\^$.*+?()[\]{}|\ud800-\udfff]))$/;

/** Texts that a subject must hold, in some case or other, to match the pattern. */
export function requiredTexts(pattern: PatternKey): RequiredText[] {
  if (!(pattern instanceof Pattern)) return requiredByRegExp(pattern);
  // Embedded code may count on being run.
  return pattern.embeds ? [] : pattern.requiredTexts();
}

/** Reads only the plain text outside all groups. To miss a text costs time; to claim one wrongly would cost a match. */
function requiredByRegExp({ source, flags, multiline, sticky }: RegExp): RequiredText[] {
  // With /v classes nest, and a group's name can hold nearly anything.
  if ((flags.includes('v') && source.includes('[')) || source.includes('\\k')) return [];
  const tokens = source.match(TOKEN) ?? [];
  const isAnchored = tokens[0] === '^' && !multiline;
  const texts = [{ text: '', atStart: isAnchored || sticky }];
  let depth = 0;
  for (let at = Number(isAnchored); at < tokens.length; at++) {
    const token = tokens[at];
    if (token === '|' && depth === 0) return [];
    depth += Number(token === '(') - Number(token === ')');
    const literal = depth === 0 && !/^[*+?{]/.test(tokens[at + 1] ?? '') && LITERAL.exec(token);
    if (literal) texts.at(-1)!.text += literal[1] ?? literal[2];
    else texts.push({ text: '', atStart: false });
  }
  return texts.filter(({ text }) => text !== '');
}
