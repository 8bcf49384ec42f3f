import { box, hash, inc, keys, tied } from '@perltie/core';
import { ampersand, lastMatch, match, matchAll, qr, quotemeta, split, subst } from '@perltie/regexp';
import { settled } from './probes';

const code = (code) => expect.objectContaining({ code });
const texts = (matches) => Array.from(matches, ([text]) => text);

describe('match', () => {
  test.each([
    ['natively', settled(qr`(?<word>b+)(x)?(?>(c))`)],
    ['on the matcher', qr`(?<word>b+)(x)?(c)(?(2)x)`],
    ['with a RegExp', /(?<word>b+)(x)?(c)/],
  ])('tells of the groups and the text around them, %s', (_, pattern) => {
    const m = match('😀abbcd', pattern);
    expect(m).toEqual(['bbc', 'bb', undefined, 'c']);
    expect(m.groups).toEqual({ word: 'bb' });
    expect([m.prematch, m.postmatch]).toEqual(['😀a', 'd']);
    expect([0, 1, 2, 3, 4].map((group) => m.start(group))).toEqual([3, 3, undefined, 5, undefined]);
    expect([m.end(), m.end(1), m.end(2)]).toEqual([6, 5, undefined]);
    expect(match('d', pattern)).toBeNull();
  });

  test('\\K moves the start of the match, and not of the groups', () => {
    const m = match(' key=1', qr`(\w+)=\K\d`);
    expect([m[0], m.prematch, m.start(1)]).toEqual(['1', ' key=', 1]);
  });

  test('a match at the start of a word leaves out what is before it', () => {
    const m = match('- (été)', qr`\b(\w+)`);
    expect([m[0], m.start(), m.start(1)]).toEqual(['été', 3, 3]);
  });

  test('of groups that share a name, the first that took part counts', () => {
    expect(match('b', qr`(?<x>a)|(?<x>b)|(?<y>c)`).groups).toEqual({ x: 'b' });
    expect(Object.keys(match('a', qr`(?<__proto__>a)`).groups)).toEqual(['__proto__']);
  });

  test.each([/a/g, /a/y])('%s keeps its lastIndex, and is not swayed by it', (regexp) => {
    regexp.lastIndex = 1;
    expect([match('ab', regexp).start(), match('ab', regexp).start()]).toEqual([0, 0]);
    expect(texts(matchAll('aab', regexp))).toEqual(['a', 'a']);
    expect(regexp.lastIndex).toBe(1);
  });

  test('takes a string for a pattern and a number for a subject, and names anything else', () => {
    expect(match(3.25, '\\.\\d+\\z')).toEqual(['.25']);
    expect(() => match(undefined, /a/)).toThrow('match: the subject must be a string; got undefined');
    expect(() => matchAll('a', {})).toThrow(/^matchAll: the pattern must be/);
    expect(() => split(null, 'a')).toThrow(/^split: the pattern must be/);
  });
});

describe('matchAll', () => {
  test('finds each match only when it is asked for', () => {
    const reached = jest.fn();
    const [first] = matchAll('a b c', qr`\w${reached}`);
    expect([first[0], reached.mock.calls.length]).toEqual(['a', 1]);
  });

  test('after an empty match, tries for a longer one in the same place', () => {
    expect(texts(matchAll('a😀', qr`.??`))).toEqual(['', 'a', '', '😀', '']);
    expect(texts(matchAll('a😀', /.??/u))).toEqual(['', '', '']);
  });

  test('\\G is where the last match ended', () => {
    expect(texts(matchAll('12x3', qr`\G\d`))).toEqual(['1', '2']);
    expect(texts(matchAll('12x3 45', qr`(?:\G| )\d`))).toEqual(['1', '2', ' 4', '5']);
    expect(texts(matchAll('abcde', qr`(?<=\G..)`))).toHaveLength(2);
    expect(() => [...matchAll('ab', qr`.\G`)]).toThrow(code('ERR_REGEXP_UNSUPPORTED'));
  });

  test('two loops over one pattern do not disturb each other', () => {
    const pairs = [];
    for (const [x] of matchAll('ab', qr`\w`)) for (const [y] of matchAll('cd', qr`\w`)) pairs.push(x + y);
    expect(pairs).toEqual(['ac', 'ad', 'bc', 'bd']);
  });
});

describe('subst', () => {
  test('replaces the first match, or all, with text as it is', () => {
    expect(subst('a.b.c', qr`(\.)`, '$1$&')).toBe('a$1$&b.c');
    expect(subst('abc', qr`b*`, '-', 'g')).toBe('-a--c-');
  });

  test('prints the result of a function as Perl would', () => {
    expect(subst('1 2 x', qr`(\d)|x`, (m) => m[1] && m[1] / 3, 'g')).toBe('0.333333333333333 0.666666666666667 ');
  });

  test('changes a box and returns the count; an error leaves it as it was', () => {
    const text = box('aXbX');
    const refuse = (m) => (m.postmatch ? '' : JSON.parse('?'));
    expect(() => subst(text, /X/, refuse, 'g')).toThrow(/JSON/);
    expect([subst(text, /X/, '-', 'g'), subst(text, /X/, '-'), text.value]).toEqual([2, 0, 'a-b-']);
  });

  test('refuses flags that belong to the pattern', () => {
    expect(() => subst('a', /a/, '', 'gi')).toThrow(code('ERR_BAD_ARGUMENT'));
    expect(() => subst('a', /a/)).toThrow(/the replacement must be/);
  });
});

test.each([
  [' ', '  a \t b ', 0, ['a', 'b']],
  [' ', ' a b ', -1, ['a', 'b', '']],
  [/ /, ' a  b', 0, ['', 'a', '', 'b']],
  [',', 'a,b,,', 0, ['a', 'b']],
  [',', 'a,b,c', 2, ['a', 'b,c']],
  [',', '', -1, []],
  ['', 'a😀', 0, ['a', '😀']],
  [qr`(-)|,`, 'a-b,c', 0, ['a', '-', 'b', undefined, 'c']],
  [qr`^`, 'a\nb\n', 0, ['a\n', 'b\n']],
  [/^/, 'a\nb\n', 0, ['a\n', 'b\n']],
  [/(?=b)/, 'bab', 0, ['ba', 'b']],
])('split(%s, %j, %d)', (pattern, subject, limit, fields) => {
  expect(split(pattern, subject, limit)).toStrictEqual(fields);
});

test('quotemeta makes any text match itself, even under /x', () => {
  const text = 'a.b #\n\\E\u2028é_';
  expect(quotemeta('a.b é_')).toBe('a\\.b\\ é_');
  expect(match(text, qr(quotemeta(text), 'x'))).toEqual([text]);
});

describe('lastMatch', () => {
  test('is a tied hash of the match variables', () => {
    match('say hi!', qr`(?<greeting>hi)(x)?`);
    expect(tied(lastMatch)).toBeDefined();
    expect({ ...lastMatch }).toEqual({ '&': 'hi', '`': 'say ', "'": '!', '+': 'hi', 1: 'hi', greeting: 'hi' });
    expect([2 in lastMatch, 'constructor' in lastMatch]).toEqual([false, false]);
    expect(() => (lastMatch[1] = 'x')).toThrow(code('ERR_READ_ONLY'));
  });

  test('outlasts a failed match, a split, and a change to the array', () => {
    match('ab', /(a)/).shift();
    match('ab', /(c)/);
    split(/(b)/, 'abc');
    expect(lastMatch[1]).toBe('a');
  });

  test('is the current match inside subst and embedded code, and the last one after', () => {
    expect(subst('ab', /(.)/, () => lastMatch[1] + match('z', /z/)[0], 'g')).toBe('azbz');
    expect(lastMatch[1]).toBe('b');
    const seen = [];
    match('xy', qr`(.)${() => seen.push(lastMatch[1])}\d`);
    expect([seen, lastMatch[1]]).toEqual([['x', 'y'], 'b']);
  });
});

describe('ampersand', () => {
  const around = (pattern) => match('Perl', pattern) && [lastMatch['`'], lastMatch['&'], lastMatch["'"]];

  test('no_capture empties $& for a pattern with no groups, within its block', () => {
    ampersand('no_capture', () => {
      expect(around(/er/)).toEqual([undefined, undefined, undefined]);
      expect(around(/(e)r/)).toEqual(['P', 'er', 'l']);
      expect(ampersand(() => around(/r/))).toEqual(['Pe', 'r', 'l']);
    });
    expect(around(/er/)).toEqual(['P', 'er', 'l']);
  });

  test('ends with its block, even on a throw', () => {
    expect(() => ampersand('no_capture', () => qr('('))).toThrow(code('ERR_REGEXP_SYNTAX'));
    expect(around(/er/)).toEqual(['P', 'er', 'l']);
    expect(() => ampersand('off', () => {})).toThrow(/the mode must be 'capture' or 'no_capture'/);
  });
});

test.each([
  ['a substitution', (text, freq) => subst(text, qr`(\w+)`, (m) => inc(freq, m[1]), 'g')],
  ['embedded code', (text, freq) => [...matchAll(text, qr`(\w+)${(m) => inc(freq, m[1])}`)]],
])('repeated words can be counted with %s', (_, count) => {
  const freq = hash();
  count('the constructor of the café, a café', freq);
  expect(keys(freq).filter((word) => freq[word] > 1)).toEqual(['the', 'café']);
  expect(freq.constructor).toBe(1);
});

test('RegExps with one source and different flags do not stand in for each other', () => {
  expect([/x/, /x/i, /x/].map((regexp) => split(regexp, 'axbXc').length)).toEqual([2, 3, 2]);
});
