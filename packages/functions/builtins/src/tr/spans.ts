import { PerltieError, show, warn } from '@perltie/core';

/** The characters from `first` to `last`, by number. A list stays in spans, as one may hold all of Unicode. */
export interface Span {
  first: number;
  last: number;
}

const LAST_CHARACTER = 0x10ffff;
const TOKEN = /\\(?:[xoN]\{[^}]*\}|x[\da-fA-F]{0,2}|[0-7]{1,3}|c[ -~]|.)|./gsu;
const CONTROLS: Partial<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, f: 12, r: 13, e: 27 };

/** Reads a list as it stands between the slashes of `tr///`. */
export function parseSpans(list: string): Span[] {
  const tokens = list.match(TOKEN) ?? [];
  const startsRange = (at: number) => tokens[at + 1] === '-' && at + 2 < tokens.length;
  const spans: Span[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const first = codeOf(tokens[at]);
    let last = first;
    if (startsRange(at)) {
      at += 2;
      last = codeOf(tokens[at]);
      if (last < first) throw badList(`a range runs backwards in ${show(list)}`);
      if (startsRange(at)) throw badList(`a range is ambiguous in ${show(list)}`);
    }
    spans.push({ first, last });
  }
  return spans;
}

/** All the other characters, in rising order. */
export function complement(spans: Span[]): Span[] {
  const gaps: Span[] = [];
  let next = 0;
  for (const { first, last } of spans.toSorted((a, b) => a.first - b.first)) {
    if (first > next) gaps.push({ first: next, last: first - 1 });
    next = Math.max(next, last + 1);
  }
  if (next <= LAST_CHARACTER) gaps.push({ first: next, last: LAST_CHARACTER });
  return gaps;
}

/** Where a character first stands in a list, or -1. */
export function positionIn(spans: Span[], code: number): number {
  let before = 0;
  for (const { first, last } of spans) {
    if (code >= first && code <= last) return before + code - first;
    before += last - first + 1;
  }
  return -1;
}

/** The character at a position of a list, if the list is that long. */
export function codeAt(spans: Span[], position: number): number | undefined {
  let left = position;
  for (const { first, last } of spans) {
    if (first + left <= last) return first + left;
    left -= last - first + 1;
  }
  return undefined;
}

function codeOf(token: string): number {
  if (token === '\\' || token[0] !== '\\') return token.codePointAt(0)!;
  const code = escapedCode(token.slice(1));
  if (code <= LAST_CHARACTER) return code;
  throw badList(`${token} is not a character that it can read`);
}

/** The number of the character that follows a backslash, or NaN. */
function escapedCode(escape: string): number {
  const inBraces = escape.slice(2, -1).trim();
  if (escape.startsWith('x{')) return Number(`0x${inBraces}`);
  if (escape.startsWith('o{')) return Number(`0o${inBraces}`);
  if (escape.startsWith('N{')) return inBraces.startsWith('U+') ? Number(`0x${inBraces.slice(2)}`) : NaN;
  if (escape.startsWith('x')) return Number(`0x0${escape.slice(1)}`);
  if (/^[0-7]/.test(escape)) return Number(`0o${escape}`);
  if (/^c./.test(escape)) return escape.toUpperCase().charCodeAt(1) ^ 64;
  const control = CONTROLS[escape];
  if (control !== undefined) return control;
  if (/[a-z\d]/i.test(escape)) warn('WARN_UNKNOWN_ESCAPE', `tr: unrecognized escape \\${escape} passed through`);
  return escape.codePointAt(0)!;
}

function badList(reason: string): PerltieError {
  return new PerltieError('ERR_BAD_ARGUMENT', `tr: ${reason}`);
}
