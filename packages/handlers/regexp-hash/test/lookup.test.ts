import { each, ref, scalar, tie } from '@perltie/core';
import { qr } from '@perltie/regexp';
import { RegexpHash } from '@perltie/regexp-hash';
import fc from 'fast-check';
import { qr as byteQr } from 'perltie/script';

const text = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength }).map((parts) => parts.join(''));

const SHARED = String.raw`a a b b ab / 1 s ss ß k σ é 😀 ^ $ . | ? * + {0} {2} { \. \/ \b \d \x61 \141 \n [ab] [|(] (a) (?:a|b) (?!a) (?<=a) (?<n>b)\k<n>`;
const source = (more) =>
  fc.tuple(fc.constantFrom('', '^'), text(`${SHARED} ${more}`.split(' '), 5)).map((parts) => parts.join(''));

function compiling(sources, flags, compile) {
  const attempt = ([source, flags]) => {
    try {
      return compile(source, flags);
    } catch {
      return undefined;
    }
  };
  // One that matches nearly anything would hide those after it.
  const isChoosy = (pattern) => pattern !== undefined && !matches(pattern, '') && !matches(pattern, '--');
  return fc
    .tuple(sources, fc.constantFrom(...flags))
    .map(attempt)
    .filter(isChoosy);
}

const matches = (pattern, subject) => (pattern instanceof RegExp ? new RegExp(pattern) : pattern).test(subject);

const pattern = fc.oneof(
  compiling(
    source('\\u0061 \\u{61} \\cJ [^] []'),
    ['', '', 'i', 'm', 'y', 'g', 'iu', 'v'],
    (...args) => new RegExp(...args),
  ),
  compiling(source('\\A \\K (?i) (*ACCEPT) (?>ab) (?#c) a(?R)? \\G'), ['', '', 'i', 'm', 'x', 'iaa'], qr),
  compiling(source('\\w \\xc3 \\xa9 \\p{L}'), ['', '', 'i', 'u', 'iu'], byteQr),
);
const subject = text([...'aaabbbAB/1.sSſßẞkK\u212aσςΣéÉ😀\n{|'], 6);

test('a lookup gives the answer of a scan, through any adding and removing', () => {
  let hits = 0;
  fc.assert(
    fc.property(
      fc.uniqueArray(pattern, { minLength: 12, maxLength: 30, selector: String }),
      fc.array(subject, { minLength: 40, maxLength: 40 }),
      (patterns, subjects) => {
        const table = new RegexpHash();
        for (const pattern of patterns) table.add(pattern, pattern);
        for (const [turn, subject] of subjects.entries()) {
          const first = patterns.find((pattern) => matches(pattern, subject));
          expect(table.match(subject)).toBe(first);
          if (!first) continue;
          hits++;
          patterns = patterns.filter((pattern) => pattern !== first);
          table.remove(first);
          if (turn % 4 === 0) continue;
          patterns.push(first);
          table.add(first, first);
        }
      },
    ),
    { numRuns: 150 },
  );
  expect(hits).toBeGreaterThan(1000);
});

test.each([
  ['a prefix', (n) => qr(`\\A/key${n}/(\\d+)$`), '/key917/5'],
  ['a prefix in any case', (n) => new RegExp(`^/key${n}/(\\d+)$`, 'i'), '/KEY917/5'],
  ['text further in', (n) => new RegExp(`^/users/(\\d+)/key${n}/`, 'i'), '/users/5/key917/'],
  ['text anywhere', (n) => qr(`\\bkey${n}:`), 'an error in key917: oh'],
])('of 1,000 patterns told apart by %s, a lookup tries a handful', (_, make, subject) => {
  const h = tie({}, RegexpHash);
  const tried = [];
  for (let n = 0; n < 1000; n++) {
    const pattern = make(n);
    const test = pattern.test.bind(pattern);
    pattern.test = (subject) => tried.push(n) && test(subject);
    h[ref(pattern)] = n;
  }
  expect(h[subject]).toBe(917);
  expect(tried).toContain(917);
  expect(tried.length).toBeLessThan(10);
});

test('filling a table from strings and listing it try no pattern against each other', () => {
  const tries = jest.spyOn(Object.getPrototypeOf(qr('')), 'test');
  const h = tie({}, RegexpHash);
  for (let n = 0; n < 2000; n++) h[`\\A/key${n}/(\\d+)$`] = n;
  expect(Object.values(h)).toHaveLength(2000);
  for (let pair; (pair = each(h));) delete h[ref(pair[0])];
  expect(scalar(h)).toBe(0);
  expect(tries.mock.calls.length).toBeLessThan(2000);
});

test('routes that end alike are told apart by their prefixes, and keep their own meaning', () => {
  const h = tie({}, RegexpHash);
  for (let n = 0; n < 1000; n++) h[ref(n % 2 ? qr`^/key${n}/(\d+)$` : new RegExp(`^/key${n}/(\\d+)$`))] = n;
  const subjects = ['/key17/5', '/key170/5', '/key17/5\n', '/key170/5\n', '/KEY17/5', '/key17/x5', '/key1000/5'];
  expect(subjects.map((subject) => h[subject])).toEqual([17, 170, 17, undefined, undefined, undefined, undefined]);
});

test('a prefix longer than the index keeps is still checked in full', () => {
  const table = new RegexpHash();
  const stem = '😀ß'.repeat(40);
  for (let n = 0; n < 20; n++) table.add(qr(`^${stem}${n}$`, 'i'), n);
  expect([table.match(`${stem.toUpperCase()}13`), table.match(`${stem}20`)]).toEqual([13, undefined]);
});
