import { PerltieError } from '@perltie/core';

const LINE_END = '\\n\\r\\x{2028}\\x{2029}';
const SPACE = '\\t-\\r\\x20\\xa0\\x{1680}\\x{2000}-\\x{200a}\\x{2028}\\x{2029}\\x{202f}\\x{205f}\\x{3000}\\x{feff}';
const NOT_SPACE =
  '\\0-\\x08\\x0e-\\x1f!-\\x9f\\xa1-\\x{167f}\\x{1681}-\\x{1fff}\\x{200b}-\\x{2027}\\x{202a}-\\x{202e}' +
  '\\x{2030}-\\x{205e}\\x{2060}-\\x{2fff}\\x{3001}-\\x{fefe}\\x{ff00}-\\x{10ffff}';

const ASCII_SPACE = '\\t-\\r\\x20';
const NOT_ASCII_SPACE = '\\0-\\x08\\x0e-\\x1f!-\\xff';

const ESCAPE = String.raw`\\(?:u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|\d+|[^])`;
const BRACED_ESCAPE = String.raw`\\[upP]\{[^}]*\}`;

/**
 * A native RegExp in Perl's syntax, for interpolation. Its classes, anchors and escapes keep JavaScript's meaning;
 * its groups become groups of the Perl pattern around it. In a pattern that reads bytes, only ASCII has spaces and case.
 */
export function perlSourceOf(regexp: RegExp, readsBytes = false): string {
  const { source, flags, unicode, multiline, dotAll, ignoreCase } = regexp;
  const refuse = (feature: string) => {
    throw new PerltieError('ERR_REGEXP_UNSUPPORTED', `qr: Cannot interpolate ${String(regexp)}, which has ${feature}`);
  };
  if (/[vy]/.test(flags)) refuse('/v or /y');
  const groupCount = new RegExp(`|${source}`, flags).exec('')!.length - 1;
  const escape = unicode ? `${BRACED_ESCAPE}|${ESCAPE}` : ESCAPE;
  const [space, notSpace, lineEnd] = readsBytes
    ? [ASCII_SPACE, NOT_ASCII_SPACE, '\\n\\r']
    : [SPACE, NOT_SPACE, LINE_END];
  const symbols: Record<string, string> = {
    '.': dotAll ? '(?s:.)' : `[^${lineEnd}]`,
    '^': multiline ? `(?<![^${lineEnd}])` : '\\A',
    $: multiline ? `(?![^${lineEnd}])` : '\\z',
    '{': '\\{',
    '[]': '(?!)',
    '[^]': '(?s:.)',
    '\\s': `[${space}]`,
    '\\S': `[^${space}]`,
    '\\B': '\\B',
  };
  const inClass = (token: string) =>
    ({ '\\s': space, '\\S': notSpace, '[': '\\[' })[token] ?? perlEscape(token, readsBytes);
  const tokens = String.raw`\\k<[^>]+>|${escape}|\[(?:\\[^]|[^\\\]])*\]|\{\d+(?:,\d*)?\}|[.^$\{]`;
  const body = source.replace(new RegExp(tokens, 'g'), (token) => {
    if (token in symbols) return symbols[token];
    if (token.startsWith('[')) return `[${token.slice(1).replace(new RegExp(`${escape}|\\[`, 'g'), inClass)}`;
    // A reference to a group that is not set matches nothing, and succeeds.
    const reference = /^\\(?:([1-9]\d*)|k(<.+>))$/.exec(token);
    if (Number(reference?.[1]) > groupCount) refuse(`the octal escape ${token}`);
    if (reference) return `(?(${reference[1] ?? reference[2]})${token})`;
    return token.startsWith('\\') ? perlEscape(token, readsBytes) : token;
  });
  const rules = readsBytes ? '' : unicode ? 'a' : 'aa';
  return `(?^${rules}${ignoreCase ? 'i' : ''}:${body})`;
}

function perlEscape(escape: string, readsBytes: boolean): string {
  if (escape === '\\v') return '\\x0b';
  if (/^\\u./.test(escape)) {
    const code =
      escape[2] === '{' ? parseInt(escape.slice(3), 16) : (JSON.parse(`"${escape}"`) as string).codePointAt(0)!;
    // Written out, a character stands for its bytes.
    return readsBytes && code > 0x7f ? String.fromCodePoint(code) : `\\x{${code.toString(16)}}`;
  }
  // JavaScript takes any other escaped letter as that letter.
  return /^\\(?![bdDwWfnrt])[a-zA-Z]$/.test(escape) ? escape[1] : escape;
}
