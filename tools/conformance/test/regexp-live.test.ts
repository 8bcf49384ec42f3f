import { describeWith, perlModule } from '@perltie/harness';
import fc from 'fast-check';
import { qr, RegGrp } from 'perltie/regexp';
import { disagreements, ourAnswer, perlAnswers } from '../src/regexp-perl';
import { GROUPS, LOOPS, questions, REFERENCES, UNICODE } from './regexp-patterns';

const expectAgreement = (asked) => expect(disagreements(asked).slice(0, 5)).toEqual([]);
const strings = (units, maxLength, count) =>
  fc.sample(fc.string({ unit: fc.constantFrom(...units), minLength: 2, maxLength }), count);

test.each(Object.entries({ LOOPS, GROUPS, UNICODE }))('the two engines agree on patterns of %s', (_, alphabet) => {
  const isNative = ({ pattern, flags }) => qr(pattern, flags).native;
  const onMatcher = (question) => ({ ...question, pattern: `(?:${question.pattern})(?(DEFINE))` });
  const asked = questions(alphabet, 600)
    .filter(isNative)
    .map((question) => ({ ...question, ask: 'all' }));
  expect(asked.length).toBeGreaterThan(300);
  expect(asked.map(onMatcher).some(isNative)).toBe(false);
  // To read `native` also makes a pattern use its RegExp from then on.
  expect(asked.map((question) => isNative(question) && ourAnswer(question))).toEqual(
    asked.map(onMatcher).map(ourAnswer),
  );
});

describeWith([perlModule('JSON::PP', 'perl')], 'beside live Perl', () => {
  test.each(Object.entries({ LOOPS, GROUPS, REFERENCES, UNICODE }))(
    'generated patterns of %s match alike',
    (_, alphabet) => {
      expectAgreement(questions(alphabet, 800));
    },
  );

  // A pattern of this length is not compiled to a RegExp at first, and runs this long are remembered.
  test.each(Object.entries({ LOOPS, UNICODE }))('generated patterns of %s match alike in long runs', (_, alphabet) => {
    const stretched = questions(alphabet, 200)
      .filter(({ pattern }) => pattern.split(/[*+{]/).length <= 5)
      .map(({ pattern, flags, subject }) => ({
        ask: 'subst',
        pattern: `${pattern}(?#${'-'.repeat(120)})`,
        flags,
        subject: Array.from(subject, (char, at) => char.repeat(at % 2 ? 1 : 20)).join(''),
      }));
    expect(stretched.length).toBeGreaterThan(300);
    expectAgreement(stretched);
  });

  test.each(['all', 'subst', 'split'])('generated patterns give the same for %s', (ask) => {
    expectAgreement([...questions(LOOPS, 250), ...questions(UNICODE, 100)].map((question) => ({ ...question, ask })));
  });

  test('a loop that takes no text goes round as often', () => {
    const growing = '(?=(\\1a|a))';
    const others = ['', '(*:m)', 'b{0}', '(?!\\1b)', '(?(1)|(*F))', '(?2)', '(?=(?2))', '(?(DEFINE)b)'];
    const patterns = ['{3}', '{2,}', '+', '*?'].flatMap((count) =>
      others.flatMap((other) => [`^(?:${growing}${other})${count}()`, `^(?:(?(1)(*F)|())${other})${count}()`]),
    );
    expectAgreement(patterns.map((pattern) => ({ pattern, flags: '', subject: 'aaaa' })));
  });

  test('the same strings are syntax errors', () => {
    const pieces = String.raw`( ( ) ) [ ] { } {1} {,2} {2,1} - ^ | * + ? \ \ a 1 0 8 : = ! < > # (? (?# (?( (* i x g k N p c o b [: :] alpha (*F`;
    const patterns = strings([...pieces.split(' '), ' '], 6, 4000);
    expectAgreement(patterns.map((pattern, turn) => ({ pattern, flags: turn % 2 ? 'xx' : '', subject: pattern })));
  });

  test('a character that folds to several matches them under /i', () => {
    const words = [
      'ss',
      'sS',
      'ß',
      'ẞ',
      'ſs',
      'st',
      'ﬅ',
      'ﬆ',
      'ffi',
      'ﬃ',
      'ﬀi',
      'fﬁ',
      'İ',
      'i\u0307',
      'ᾼ',
      'αι',
      'ssst',
      'ßﬆ',
    ];
    const pairs = words.flatMap((word) => words.map((subject) => ({ pattern: `^${word}$`, subject })));
    expectAgreement(['i', 'iaa'].flatMap((flags) => pairs.map((pair) => ({ ...pair, flags }))));
  });

  test.each(['gcb', 'wb', 'sb', 'lb'])('\\b{%s} falls in the same places', (kind) => {
    const subjects = strings('aA1א.,:?\'"()$%-/  \n\r\t\u0301\u200b\xa0ア中\u1100\u1161가🇦😀', 6, 1000);
    expectAgreement(subjects.map((subject) => ({ ask: 'subst', pattern: `\\b{${kind}}`, flags: '', subject })));
  });

  test('classes, properties and quotemeta take the same characters', () => {
    // Not U+00B7, whose scripts Unicode has changed since Perl 5.36.
    const subject = `${String.fromCharCode(...Array(256).keys()).replace('·', '')}ǅΩж٣\u200c\u2028Ⅳ中\ue000Ａ𝒜😀`;
    const posix = 'alnum alpha ascii blank cntrl digit graph lower print punct space upper word xdigit'.split(' ');
    const properties = 'Any L& Lt Title IsLower PosixUpper XPosixPunct Greek sc=Han InLatin1 Dash=N In=3.0 bc=AN ea=W';
    const patterns = [
      ...posix.map((name) => `[[:${name}:]]+`),
      ...properties.split(' ').map((name) => `\\p{${name}}+`),
    ];
    expectAgreement([
      ...['', 'i', 'a'].flatMap((flags) => patterns.map((pattern) => ({ ask: 'subst', pattern, flags, subject }))),
      { ask: 'quotemeta', pattern: '', flags: '', subject },
    ]);
  });
});

describeWith([perlModule('Regexp::RegGrp', 'libregexp-reggrp-perl')], "beside Debian's Regexp::RegGrp", () => {
  /** What regexp-answers.pl makes of `{ show }`: a function that fills in the fields it is given. */
  const revive = (given) =>
    given?.show
      ? (seen) => given.show.replace(/\{(\w+)\}/g, (_, name) => String(name === 'opts' ? seen.opts.tag : seen[name]))
      : given;

  function applyRules({ reggrp, restore_pattern, subject }) {
    const rules = reggrp.map((rule) => ({ ...rule, replacement: revive(rule.replacement), store: revive(rule.store) }));
    const group = new RegGrp({ reggrp: rules, restore_pattern });
    const text = group.exec(subject, { tag: 'T' });
    return { value: [text, group.restore_stored(text)] };
  }

  test.each([
    [undefined, {}],
    ['~(\\d+)~', { replacement: { show: '~{store_index}~' } }],
  ])('generated rules give the same texts, with the placeholder %s', (restore_pattern, placeholder) => {
    const regexp = fc.constantFrom('(a)', '(a)(b)?', '([ab])\\1', '(c)(.)\\g{2}', '(b*)', '(A.)', '(?:c|(b))+', '^(.)');
    const modifier = fc.constantFrom(undefined, 'i', 's', 'm');
    const action = fc.constantFrom(
      {},
      { replacement: '$1\\1' },
      { replacement: '' },
      { replacement: { show: '[{match} {submatches} {store_index} {opts}]' } },
      { store: 'kept', ...placeholder },
      { store: { show: '({match} {submatches} {opts})' }, ...placeholder },
    );
    const rule = fc.tuple(regexp, modifier, action).map(([regexp, modifier, rest]) => ({ regexp, modifier, ...rest }));
    const subject = fc.string({ unit: fc.constantFrom(...'aabbcA\n'), minLength: 3, maxLength: 10 });
    const cases = fc.sample(fc.record({ reggrp: fc.array(rule, { minLength: 1, maxLength: 4 }), subject }), 400);
    const asked = cases.map((one) => ({ ...one, restore_pattern, ask: 'reggrp' }));
    expect(asked.map(applyRules)).toEqual(perlAnswers(asked));
  });
});
