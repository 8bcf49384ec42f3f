import fc from 'fast-check';
import { ampersand, lastMatch, match, qr, split, subst } from 'perltie/regexp';

const text = fc.string({ unit: fc.constantFrom(...'ab, \t\né\u00a0\u2003€😀', '\udce9', '\ude00'), maxLength: 12 });
const source = fc.constantFrom(...String.raw`, ab aa ,+ é 😀 \x{de00} \s \s+ \S \W+ [,a] [^a]+ . \h`.split(' '));

/** A pattern in steady use, and one that means the same and is not plain. */
function bothForms(plain) {
  void qr(plain).native;
  return [qr(plain), qr(`(?:${plain})(?=)`)];
}

test('a plain pattern splits as any other does', () => {
  fc.assert(
    fc.property(source, text, fc.constantFrom(0, -1, 2), (given, subject, limit) => {
      const [plain, other] = bothForms(given);
      expect(split(plain, subject, limit)).toEqual(split(other, subject, limit));
    }),
    { numRuns: 1000 },
  );
});

test("split on ' ' gives the runs between white space", () => {
  const line = fc.string({ unit: fc.constantFrom(...'abé    \t\n\x85\xa0\u1680'), maxLength: 40 });
  fc.assert(
    fc.property(line, (subject) => {
      expect(split(' ', subject)).toEqual(subject.match(/[abé]+/g) ?? []);
    }),
    { numRuns: 1000 },
  );
});

test('a line splits into any number of fields', () => {
  for (const count of [1, 7, 8, 9, 1000]) {
    const fields = Array.from({ length: count }, (_, at) => `f${at}`);
    expect(split(' ', `${fields.join('  ')}\n`)).toStrictEqual(fields);
    expect(split(bothForms('::')[0], fields.join('::'))).toStrictEqual(fields);
  }
});

test('a plain pattern replaces as any other does, and leaves the same last match', () => {
  fc.assert(
    fc.property(source, text, fc.constantFrom('', '-', '$&'), (given, subject, replacement) => {
      const [plain, other] = bothForms(given).map((pattern) => {
        match('before', qr`f`);
        return [subst(subject, pattern, replacement, 'g'), { ...lastMatch }];
      });
      expect(plain).toEqual(other);
    }),
    { numRuns: 1000 },
  );
});

test('a plain replacement keeps nothing under no_capture', () => {
  ampersand('no_capture', () => subst('a b', bothForms('\\s')[0], '', 'g'));
  expect(lastMatch['&']).toBeUndefined();
});
