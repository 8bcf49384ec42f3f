import { match, matchAll, qr, split, withStepLimit } from '@perltie/regexp';

const code = (code) => expect.objectContaining({ code });
const MILLION = 'ab'.repeat(500_000);

describe('a subject of a million characters', () => {
  test.each(['^(?:a|b)*$', '^(?:(a)|b)*$', '^(a|ab|b)*?$', '^(?:ab)+(?(1)x)$'])('matches /%s/', (source) => {
    expect(match(MILLION, qr(source)).end()).toBe(1_000_000);
  });

  test('can nest half a million deep', () => {
    expect(match('<'.repeat(500_000) + '>'.repeat(500_000), qr`^(<(?1)?>)$`).end(1)).toBe(1_000_000);
  });

  test.each(['\\w+\\d', '.*\\d', '(?:ab)*c', '(\\w+)+!'])('is not searched quadratically for /%s/', (source) => {
    expect(match(MILLION, qr(source))).toBeNull();
  });
});

test('a long subject gets the answers that a short one does', () => {
  const tail = 'one twö  Ωmega\n';
  for (const pattern of [qr`\w+`, qr`\w{2,}?`, qr`\s+$`, qr`[a-z]*e`, qr`\b\w`, qr`w\Kö`]) {
    const texts = (subject) => Array.from(matchAll(subject, pattern), (m) => [m[0], m.postmatch]);
    expect(texts('-'.repeat(2000) + tail)).toEqual(texts(tail));
  }
  expect(split(',', 'Ω,'.repeat(2000))).toHaveLength(2000);
});

describe('loops that can match one text in many ways', () => {
  const run = 'n'.repeat(20_000);

  test('do not try them all', () => {
    expect(match(`mXX${run}`, qr`.X(.+)+X`)).toBeNull();
    expect(match(`mXoX${run}`, qr`.X(.+)+X`).slice()).toEqual(['mXoX', 'o']);
    expect(match(`${run}!`, qr`^(\w+\s?)*$`)).toBeNull();
    expect(match(run.slice(0, 80), qr`^(?:(?:n{0,4}){0,5}){0,6}\d`)).toBeNull();
  });

  test('still find a match that depends on what was captured', () => {
    expect(match(`${'n'.repeat(12)}-${'n'.repeat(11)}`, qr`^(n+)+-\1$`)[1]).toBe('n'.repeat(11));
  });

  test('stop at the step limit if nothing else stops them, and the pattern stays usable', () => {
    const pattern = qr`^(?:(n)|(n))+(?!\1|\2)\w`;
    expect(() => withStepLimit(100_000, () => match('n'.repeat(50), pattern))).toThrow(
      expect.objectContaining({
        code: 'ERR_REGEXP_STEPS',
        message: expect.stringContaining('limit of 105000 steps'),
      }),
    );
    expect(match('nnnn1', pattern)[0]).toBe('nnnn1');
  });
});

test('a recursion that makes no progress is an error', () => {
  expect(() => match('b', qr`a|(?R)`)).toThrow(code('ERR_REGEXP_RECURSION'));
});

test('groups nest 200 deep, and no deeper', () => {
  const nested = (open, close, depth) => `${open.repeat(depth)}a${close.repeat(depth)}`;
  expect(match('a', qr(nested('(b|c?', ')*+', 200)))).toHaveLength(201);
  for (const source of [nested('(', ')', 201), nested('(?(?=', '))', 100_000), `(?[${'!'.repeat(100_000)}[a]])`]) {
    expect(() => qr(source)).toThrow(code('ERR_REGEXP_NESTING'));
  }
  expect(() => qr(`${'\\Q'.repeat(50)}.`)).toThrow(code('ERR_REGEXP_NESTING'));
});

test('a pattern that is too large for RegExp runs all the same', () => {
  const text = 'x'.repeat(40_000);
  expect(() => new RegExp(text).test(text)).toThrow(SyntaxError);
  expect(match(`-${text}`, qr(text)).start()).toBe(1);
});
