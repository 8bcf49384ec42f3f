import { match, matchAll, qr } from '@perltie/regexp';
import fc from 'fast-check';
import { regExpsRunBy, word, words } from './probes';

const texts = (subject, pattern) => Array.from(matchAll(subject, pattern), ([text]) => text);

test.each(['', 'i'])('in a long list of words the first that fits wins, under /%s', (flags) => {
  const list = [...words(300), 'st', 'sta', 'stx', 's', 'ssz', '\\d', 'stab', '😀a', '😁', 'maß'];
  const subject = `${word(7)} stab ssz ${word(299)} 😁 ﬆ MASS`;
  const expected = [word(7), 'st', 's', 's', word(299), '😁', ...(flags ? ['ﬆ', 'MASS'] : [])];
  const pattern = qr(list.join('|'), flags);
  expect(texts(subject, pattern)).toEqual(expected);
  expect([pattern.native, texts(subject, pattern)]).toEqual([true, expected]);
});

test('a later word is tried when what follows the list fails, and has its own group', () => {
  const list = ['a', ...words(200), 'abc', 'ab', 'ab'].map((text) => `(${text})`);
  const found = match('ab=', qr(`(?:${list.join('|')})=`));
  expect([found[0], found.lastIndexOf('ab')]).toEqual(['ab=', 203]);
});

test('a list matches as its branches do when each is hidden from the index', () => {
  const letter = fc.constantFrom(...'asSßſtﬆжЖ😀𐐀𐐨');
  const text = fc.string({ unit: letter, minLength: 1, maxLength: 4 });
  const shapes = ['_', '_', '_', '(_)', '\\b_\\b', '_\\d?', '(?i:_)', '(?iaa:_)', '(?-i:_)', '_?', '^_'];
  const branch = fc.tuple(fc.constantFrom(...shapes), text).map(([shape, head]) => shape.replace('_', head));
  const subject = fc.string({ unit: fc.oneof(letter, letter, fc.constantFrom(...' 1=')), minLength: 20 });
  const all = (given, branches, ending, flags) =>
    Array.from(matchAll(given, qr(`(?:${branches.join('|')})${ending}`, flags)), (found) => [found.start(), ...found]);
  fc.assert(
    fc.property(
      fc.array(branch, { minLength: 5, maxLength: 20 }),
      fc.constantFrom('', '=', '\\b'),
      fc.constantFrom('', 'i'),
      subject,
      (own, ending, flags, given) => {
        const branches = [...own, ...words(101)];
        const hidden = branches.map((source) => `(?!#)${source}`);
        expect(all(given, branches, ending, flags)).toEqual(all(given, hidden, ending, flags));
      },
    ),
    { numRuns: 150 },
  );
});

test('a list that is too long for V8 to optimize stays on the matcher', () => {
  const runs = (count) => {
    const pattern = qr(`zebra|${words(count).join('|')}`, 'i');
    expect(pattern.native).toBe(true);
    return regExpsRunBy(() => expect(texts('a ZEBRA', pattern)).toEqual(['ZEBRA']), '[Zz]');
  };
  expect([runs(200).length, runs(2000).length]).toEqual([1, 0]);
});
