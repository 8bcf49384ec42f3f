import { match, matchAll, qr, RegGrp, subst, Token, withStepLimit } from '@perltie/regexp';
import { regExpsRunBy, word, words } from './probes';

const code = (code) => expect.objectContaining({ code });

// With a limit of 0, a search may take 100 steps a character. So each of these is shown to be linear, with no clock.
describe('a subject that nearly matches takes linear time', () => {
  const fields = 'word '.repeat(2000);

  test.each([
    ['(.*) (.*) (.*) (.*)=', '', fields],
    ['(.*) (.*) (.*) (.*)=\\d', '', `${fields}=x`],
    ['(.*?) (.*?) (.*?) (.*?)=\\d', 'i', `${fields}=x`],
    ['^(.*?,){11}P', '', '1,'.repeat(60)],
    ['^(.*?,){3}P\\d', '', `${'1,'.repeat(2000)}Px`],
    ['<.*?>\\d', 's', `${'<'.repeat(10_000)}>x`],
    ['(?:\\w+\\s)+[!?]', '', fields],
    ['"(?:[^"\\\\]|\\\\.)*"', '', `"${'\\"'.repeat(5000)}`],
    ['(?:(?<=a)a|a)+[!?]', '', 'a'.repeat(5000)],
    ['(?:\\S.{3})+[!?]', '', 'a'.repeat(10_000)],
    ['(\\S.+?b+|a+,,)*[!?]', '', 'a '.repeat(5000)],
    ['(.*)(.*)(.*)\\1x$', '', `${fields}xy`],
    ['(.*)(.*)(.*)\\1x=', 'i', fields],
    ['(a*a\\S|,){2,},{11}\\1', '', 'a,aa'.repeat(2000)],
    ['(.*[^,]\\b)+?(?==)', '', 'a'.repeat(15_000)],
    ['(?:\\S*|(?=a)[^,]{11})*+[ab]{2}', '', 'a'.repeat(15_000)],
    ['(?:.*?(?=(?=a) )){2,}[=!]', '', `${'b'.repeat(15_000)}a=`],
    ['(.)*+[ab]{11}\\1$', '', `${'aab'.repeat(5000)}=a`],
    ['\\S+(,)?(?!.(\\wя{4}|я+)+?)\\1$', 'i', `${'bяя'.repeat(5000)}=я1`],
    ['^(?:(n)|(n))*\\1\\2\\d', '', 'n'.repeat(5000)],
    ['(.)(?=\\w+?!){500}\\1$', '', `${'ab!'.repeat(3000)}cc`],
    ['\\X+(*PRUNE)(?:a|bc){0,40}=', '', `${'ab '.repeat(3000)}=1`],
    ['\\X*+[=!]', '', 'ab '.repeat(3000)],
    ['(?:\\w+(*PRUNE),?)*[=!]', '', 'ab,'.repeat(3000)],
    ['(?:\\w|,)+(*SKIP)[=!]|(?:\\w,?)*+[=!]', '', 'ab,'.repeat(3000)],
    ['(?:.{0,40})*(?<!ab)$', '', `${'ab'.repeat(3000)}`],
    ['(?:(a(?1)?b)|.)*+[=!]', '', 'aabb'.repeat(3000)],
    ['(?:\\b(?(1)a*?.)(a*?(?:.(?-1))a|a++[ab]))++(a|b)', '', 'bcabbb '.repeat(300)],
    ['(\\w{11}|[^=]*(?<=a))*+(a)\\2\\1$', '', `${'bbabb 1,'.repeat(2000)}aa`],
    [`${'a?'.repeat(40)}b`, '', 'a'.repeat(40)],
    [`${'a?'.repeat(40)}a{40}`, '', 'a'.repeat(39)],
    [`${'a?'.repeat(40)}a=`, 'i', 'a'.repeat(40)],
  ])('/%s/%s', (source, flags, subject) => {
    const pattern = qr(source, flags);
    expect(withStepLimit(0, () => pattern.test(subject))).toBe(false);
    // Reading `native` settles the engine, as long use would.
    expect([typeof pattern.native, withStepLimit(0, () => pattern.test(subject))]).toEqual(['boolean', false]);
  });

  test.each([20, 200, 205, 2000])('and one that matches in the end has its groups, at %i words', (count) => {
    const subject = `a b c d=1 ${'word '.repeat(count)}=x`;
    expect(match(subject, qr`(.*) (.*) (.*) (.*)=\d`).slice()).toEqual(['a b c d=1', 'a', 'b', 'c', 'd']);
  });
});

test('a search that has come to use a DFA finds the first match, and the next search goes on from there', () => {
  const subject = `${'a😀'.repeat(2000)} 😀b= `.repeat(3);
  const found = withStepLimit(0, () => Array.from(matchAll(subject, qr`(?:(a)|[^ =])++(?<=b)=`)));
  expect(found.map((m) => [m.start(), ...m])).toEqual([6001, 12_007, 18_013].map((at) => [at, '😀b=', undefined]));
});

test.each([
  ['x', 'xxx='],
  ['é', 'ééé='],
  ['e\u0301', 'e\u0301e\u0301e\u0301='],
  ['\r\n', '\r\n\r\n\r\n='],
])('a loop of clusters that has run for long still takes %j whole', (cluster, expected) => {
  expect(match(`${cluster.repeat(200)}=`, qr`\X{3}(?:=|(*PRUNE)!)`)[0]).toBe(expected);
});

test('a pattern that opens with a loop of runs starts where a run does, or where the last match ended', () => {
  const texts = (subject, source) => Array.from(matchAll(subject, qr(`${source}(?(DEFINE))`)), ([text]) => text);
  expect(texts('ab c::de::f g::', '(\\w+::)+')).toEqual(['c::de::', 'g::']);
  expect(texts('a1b2c3', '(?:\\w+?\\d){1}')).toEqual(['a1', 'b2', 'c3']);
  expect(texts('aa=', '(?:a+,)*=')).toEqual(['=']);
});

test('an anchored pattern with a function, which gets no DFA, gives up on a subject that lacks its literal', () => {
  expect(withStepLimit(0, () => qr`^(?:a+)+${() => {}}b`.test('a'.repeat(40)))).toBe(false);
});

test('a verb holds over a long search', () => {
  const subject = `${'"1" '.repeat(5000)}2`;
  expect(match(subject, qr`"[^"]*"(*SKIP)(*FAIL)|\d`).start()).toBe(20_000);
});

test('a long count is of characters, not of units', () => {
  const length = (subject, source) => match(subject, qr(`^${source}(?(DEFINE))`))?.[0].length;
  const subjects = ['a'.repeat(30), 'я'.repeat(30), `${'a'.repeat(19)}😀a`, '😀'.repeat(19)];
  expect(subjects.map((subject) => length(subject, '.{20}'))).toEqual([20, 20, 21, undefined]);
  expect(subjects.map((subject) => length(subject, '.{0,20}'))).toEqual([20, 20, 21, 38]);
});

test('a loop of one width gives back rounds until what follows fits', () => {
  const groups = (subject, source) => match(subject, qr(`${source}(?(DEFINE))`))?.slice();
  expect(groups('1,000,200,300', '^\\d(,\\d{3})+,2')).toEqual(['1,000,2', ',000']);
  expect(groups('a😀b😀c😀', '^(\\w.)*a')).toEqual(['a', undefined]);
  expect(groups('121212', '^(\\d{2}){2,}12$')).toEqual(['121212', '12']);
  expect(groups('121212', '^(\\d{2}){3,}12')).toBeUndefined();
});

test('the end of a loop is found by the text of the back reference after it', () => {
  const groups = (subject, source, flags) => match(subject, qr(`${source}(?(DEFINE))`, flags))?.slice();
  expect(groups('ab abc ab!x ab', '^(\\w+).*\\b\\1\\b!')).toEqual(['ab abc ab!', 'ab']);
  expect(groups('maß x MASS y MASS!', '^(\\w+) .*?\\1!', 'i')).toEqual(['maß x MASS y MASS!', 'maß']);
  expect(groups('𐐀𐐁 𐐀𐐂 𐐨𐐩', '^(\\w+) .*\\1$', 'i')).toEqual(['𐐀𐐁 𐐀𐐂 𐐨𐐩', '𐐀𐐁']);
  expect(groups('abab', '^(a.*)\\1$')).toEqual(['abab', 'ab']);
  expect(groups('bbb', '^(a)?b*\\1')).toBeUndefined();
});

test('every character that has another case matches it under /i', () => {
  const cased = [];
  for (let code = 0; code <= 0x10ffff; code++) {
    const char = String.fromCodePoint(code);
    if (char.toLowerCase() !== char) cased.push(char);
  }
  const lower = cased.map((char) => char.toLowerCase()).filter((text) => [...text].length === 1);
  const anyLower = qr(`[${lower.join('')}]`, 'i');
  expect(cased.filter((char) => !anyLower.test(char))).toEqual(['İ']);
});

test('a search for a repeated word gets through 4 kB in a fortieth of the limit', () => {
  const pattern = qr('\\b(\\w+)\\b(?=.*\\b\\1\\b)', 'i');
  const text = `${words(500).join(' ')} ${word(498).toUpperCase()}`;
  expect(withStepLimit(5_000_000, () => match(text, pattern))[1]).toBe(word(498));
});

test('a text is measured rightly under /i, whichever character it folds with', () => {
  const missed = [];
  for (let code = 0x80; code <= 0xffff; code++) {
    const char = String.fromCharCode(code);
    const folded = char.toLowerCase().toUpperCase().toLowerCase();
    if (char === 'ı' || (folded === char && char.toUpperCase() === char)) continue;
    const matches = (source, subject) => qr(`^=${source}(?<==${source})=(?(DEFINE))`, 'i').test(`=${subject}=`);
    if (!matches(char, folded) || !matches(folded, char)) missed.push(char);
  }
  expect(missed).toEqual([]);
});

describe('withStepLimit', () => {
  const slow = () => qr`^(?:(n)|(n))+(?!\1|\2)\w`.test('n'.repeat(12));

  test('lowers and raises the limit for as long as its block runs', () => {
    expect(() => withStepLimit(100, slow)).toThrow(/limit of 1300 steps.*withStepLimit/);
    expect(withStepLimit(100, () => withStepLimit(Infinity, slow))).toBe(false);
    expect(slow()).toBe(false);
  });

  test('also stops a pattern that is native on shorter subjects', () => {
    const pattern = qr`(.*)(.*)(.*)(?!\1|n)n`;
    expect(pattern.native).toBe(true);
    expect(() => withStepLimit(1000, () => pattern.test('n'.repeat(500)))).toThrow(code('ERR_REGEXP_STEPS'));
  });

  test.each([
    [-1, slow],
    [1.5, slow],
    ['9', slow],
    [9, undefined],
  ])('refuses the arguments %p and %p', (limit, block) => {
    expect(() => withStepLimit(limit, block)).toThrow(code('ERR_BAD_ARGUMENT'));
  });
});

describe('a RegExp is compiled', () => {
  const compiled = (run) => regExpsRunBy(run, 'zebra');
  const text = `${'plain text '.repeat(500)}zebra 7`;

  test('only once the pattern has had much use', () => {
    const pattern = qr`zebra \d`;
    expect(compiled(() => expect(pattern.test(text)).toBe(true))).toEqual([]);
    expect(compiled(() => words(100).forEach(() => pattern.test(text)))).toHaveLength(1);
  });

  test('for a short pattern on a short subject, only after the first few searches', () => {
    const pattern = qr`\bzebra (\d+)`;
    const search = () => expect(match('azebra 6, zebra 7', pattern)[1]).toBe('7');
    expect(compiled(search)).toEqual([]);
    expect(compiled(() => words(10).forEach(search))).toHaveLength(1);
  });

  test('in the middle of a first search that makes many attempts', () => {
    const subject = `${'zebra 7 '.repeat(5000)}zebra 7 8`;
    const search = () => expect(match(subject, qr`zebra (\w+)\s+\d`).start(1)).toBe(40_006);
    expect(compiled(search)).not.toEqual([]);
  });

  test('in the middle of a repeated match, which goes on as before', () => {
    const pattern = qr`zebra(?<digits>\d*)|,*`;
    const all = (subject) => Array.from(matchAll(subject, pattern), (m) => [m[0], m.start(1), m.groups.digits]);
    const subject = 'zebra12 ,,😀'.repeat(1000);
    let during;
    expect(compiled(() => (during = all(subject)))).not.toEqual([]);
    expect([during.length, during]).toEqual([4001, all(subject)]);
  });

  test('never for a pattern with a function, which is called once for each attempt', () => {
    const called = jest.fn();
    expect(compiled(() => qr`zebra${called}(?!\d)`.test('zebra7'.repeat(5000)))).toEqual([]);
    expect(called).toHaveBeenCalledTimes(5000);
  });

  test('never for a subject that lacks a text of the pattern', () => {
    expect(compiled(() => words(100).forEach(() => qr`zebra \d!`.test(text)))).toEqual([]);
  });
});

test('the cache of patterns keeps many short ones, and few long ones', () => {
  const keeps = (length) => {
    const sources = words(40).map((text) => text.padEnd(length, 'x'));
    const patterns = sources.map((source) => qr(source));
    return sources.filter((source, index) => qr(source) === patterns[index]).length;
  };
  expect(Math.max(keeps(10), keeps(11))).toBe(40);
  expect(keeps(20_000)).toBeLessThan(4);
});

test('a group that two patterns have in common means in each what its place there gives it', () => {
  const group = '(?:one or another of these words|^ab.$)';
  expect(['', 'i', 'm', 'x'].map((flags) => qr(group, flags).test('x\nABc'))).toEqual([false, false, false, false]);
  expect(qr(group, 'mi').test('x\nABc')).toBe(true);
  const relative = '(?:one or another of these words|\\g-1)';
  expect([qr(`(a)${relative}`).test('aa'), qr(`(a)(b)${relative}`).test('abb')]).toEqual([true, true]);
  expect(() => qr(`${'(?:'.repeat(200)}${group}${')'.repeat(200)}`)).toThrow(code('ERR_REGEXP_NESTING'));
});

test('matches in two long subjects can be taken in turn', () => {
  const pattern = qr`\w+`;
  const [latin, wide] = ['é', 'Ω'].map((last) => matchAll(`${'word '.repeat(60_000)}a${last}`, pattern));
  const pairs = Array.from(latin, ([text]) => [text, wide.next().value[0]]);
  expect([pairs.length, pairs.at(-1)]).toEqual([60_001, ['aé', 'aΩ']]);
});

describe('a rule of a RegGrp that keeps losing to another', () => {
  const line = `${'u="http://a.b/c";'.repeat(1000)}// note`;
  const strip = (regexp) => new RegGrp({ reggrp: [{ regexp: '"[^"]*"' }, { regexp, replacement: '' }] }).exec(line);

  test.each(['//[^\\n]*', /\/\/.*/u, '//(?=[^\\n]*e) note'])('still wins in the end: %s', (regexp) => {
    expect(strip(regexp)).toBe(subst(line, '// note', ''));
  });

  test('does not read to the end of the line each time', () => {
    const create_token = jest.fn((text) => ({ ...rest, to_string: () => text }));
    const rest = { identifier: () => 'rest', to_string: () => '', create_token };
    expect(strip(qr`//${Token.create(rest)}`)).toBe(subst(line, '// note', ''));
    expect(create_token.mock.calls.length).toBeLessThan(20);
  });
});
