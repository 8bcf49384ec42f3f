import { PerltieError } from '@perltie/core';

const LINE_END = '\\n\\r\\x{2028}\\x{2029}';
const SPACE = '\\t-\\r\\x20\\xa0\\x{1680}\\x{2000}-\\x{200a}\\x{2028}\\x{2029}\\x{202f}\\x{205f}\\x{3000}\\x{feff}';
const NOT_SPACE =
  '\\0-\\x08\\x0e-\\x1f!-\\x9f\\xa1-\\x{167f}\\x{1681}-\\x{1fff}\\x{200b}-\\x{2027}\\x{202a}-\\x{202e}' +
  '\\x{2030}-\\x{205e}\\x{2060}-\\x{2fff}\\x{3001}-\\x{fefe}\\x{ff00}-\\x{10ffff}';

const ESCAPE = String.raw`\\(?:u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|\d+|[^])`;
const BRACED_ESCAPE = String.raw`\\[upP]\{[^}]*\}`;

/**
 * A native RegExp in Perl's syntax, for interpolation. Its classes, anchors and escapes keep JavaScript's meaning;
 * its groups become groups of the Perl pattern around it.
 */
export function perlSourceOf(regexp: RegExp): string {
  const { source, flags, unicode, multiline, dotAll, ignoreCase } = regexp;
  const refuse = (feature: string) => {
    throw new PerltieError('ERR_REGEXP_UNSUPPORTED', `qr: Cannot interpolate ${String(regexp)}, which has ${feature}`);
  };
  if (/[vy]/.test(flags)) refuse('/v or /y');
  const groupCount = new RegExp(`|${source}`, flags).exec('')!.length - 1;
  const escape = unicode ? `${BRACED_ESCAPE}|${ESCAPE}` : ESCAPE;
  const symbols: Record<string, string> = {
    '.': dotAll ? '(?s:.)' : `[^${LINE_END}]`,
    '^': multiline ? `(?<![^${LINE_END}])` : '\\A',
    $: multiline ? `(?![^${LINE_END}])` : '\\z',
    '{': '\\{',
    '[]': '(?!)',
    '[^]': '(?s:.)',
    '\\s': `[${SPACE}]`,
    '\\S': `[^${SPACE}]`,
    '\\B': '\\B',
  };
  const inClass = (token: string) => ({ '\\s': SPACE, '\\S': NOT_SPACE, '[': '\\[' })[token] ?? perlEscape(token);
  const tokens = String.raw`\\k<[^>]+>|${escape}|\[(?:\\[^]|[^\\\]])*\]|\{\d+(?:,\d*)?\}|[.^$\{]`;
  const body = source.replace(new RegExp(tokens, 'g'), (token) => {
    if (token in symbols) return symbols[token];
    if (token.startsWith('[')) return `[${token.slice(1).replace(new RegExp(`${escape}|\\[`, 'g'), inClass)}`;
    // A reference to a group that is not set matches nothing, and succeeds.
    const reference = /^\\(?:([1-9]\d*)|k(<.+>))$/.exec(token);
    if (Number(reference?.[1]) > groupCount) refuse(`the octal escape ${token}`);
    if (reference) return `(?(${reference[1] ?? reference[2]})${token})`;
    return token.startsWith('\\') ? perlEscape(token) : token;
  });
  return `(?^${unicode ? 'a' : 'aa'}${ignoreCase ? 'i' : ''}:${body})`;
}

function perlEscape(escape: string): string {
  if (escape === '\\v') return '\\x0b';
  if (escape.startsWith('\\u{')) return `\\x${escape.slice(2)}`;
  if (/^\\u./.test(escape)) return `\\x{${(JSON.parse(`"${escape}"`) as string).codePointAt(0)!.toString(16)}}`;
  // JavaScript takes any other escaped letter as that letter.
  return /^\\(?![bdDwWfnrt])[a-zA-Z]$/.test(escape) ? escape[1] : escape;
}
