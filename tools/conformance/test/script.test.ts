import { execFileSync } from 'node:child_process';
import { join as joinPath } from 'node:path';
import { describeWith } from '@perltie/harness';
import fc from 'fast-check';
import * as script from 'perltie/script';
import { decodeText, encodeText } from 'perltie/text';
import { type Case, generate, PERL } from './builtins-perl';

const { box, chomp, Dumper, join, lastMatch, match, matchAll, qr, sort, split, sprintf, str, subst, tr } = script;

// `à` ends in the byte of a no-break space, and `Å` in that of a line break. `ã` starts with the lower case of `é`'s first.
const WHOLE = [...'abAKsz 1,\t\n%', 'ss', 'é', 'É', 'à', 'Å', 'ß', '\u00a0', '€', '\u212a', '\u3a40', '😀', '\ufffd'];
const STRAY = [0x80, 0x85, 0xa0, 0xa9, 0xc3, 0xc9, 0xdf, 0xe2, 0xe3, 0xe9, 0xff].map((byte) =>
  decodeText(Buffer.of(byte)),
);
const piece = fc.oneof({ weight: 4, arbitrary: fc.constantFrom(...WHOLE) }, fc.constantFrom(...STRAY));

/** Text that was cut at some byte and joined again, so that it may hold a character as two halves. */
const textOf = (maxLength) =>
  fc.tuple(fc.array(piece, { maxLength }), fc.nat(2 * maxLength)).map(([pieces, cut]) => {
    const bytes = encodeText(pieces.join(''));
    return decodeText(bytes.subarray(0, cut)) + decodeText(bytes.subarray(cut));
  });
const short = textOf(2);
const text = fc.oneof(
  { weight: 9, arbitrary: textOf(8) },
  textOf(8).map((some) => some.repeat(40)),
);
const position = fc.integer({ min: -12, max: 12 });

const hexOf = (value) => Buffer.from(encodeText(value)).toString('hex');
const literal = (value) => (typeof value === 'string' ? `bytes('${hexOf(value)}')` : `(${value})`);
const call = (name, ...args): Case => [`${name}(${args.map(literal)})`, () => script[name](...args)];

/** Expects Perl's bytes from each case, and as the text that reading those bytes would give. */
function expectPerlsBytes(cases: Case[]) {
  jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
  const input = encodeText(cases.map(([perl]) => `${perl}\n`).join(''));
  const options = { input, encoding: 'utf8', maxBuffer: Infinity } as const;
  const lines = execFileSync('perl', [joinPath(__dirname, '../script-answers.pl')], options)
    .trimEnd()
    .split('\n');
  expect(lines).toHaveLength(cases.length);
  const fromHex = (key, value) => (key && value ? decodeText(Buffer.from(value, 'hex')) : value);
  const compared = cases.map(([code, ours], at) => ({
    code: code.replace(/bytes\('(\w*)'\)/g, (_, hex) => JSON.stringify(fromHex(true, hex))),
    perl: JSON.stringify(JSON.parse(lines[at], fromHex)),
    ours: JSON.stringify(outcome(ours)),
  }));
  const differing = compared.filter(({ perl, ours }) => perl !== ours);
  expect(differing.sort((a, b) => a.code.length - b.code.length).slice(0, 8)).toEqual([]);
  // A mistake in the generated code would make both sides fail, and agree.
  expect(compared.filter(({ perl }) => perl === '"died"').length).toBeLessThan(cases.length / 3);
}

function outcome(ours) {
  try {
    return [ours()].flat().map((result) => (result === undefined ? null : str(result)));
  } catch (error) {
    if (error.name === 'PerltieError') return 'died';
    throw error;
  }
}

describeWith(PERL, 'the functions of strings give the bytes that Perl gives', () => {
  test.each(['length', 'lc', 'uc', 'lcfirst', 'ucfirst', 'ord', 'quotemeta'])('%s', (name) => {
    expectPerlsBytes(generate(300, [text], (value) => call(name, value)));
  });

  test('chr', () => expectPerlsBytes(Array.from({ length: 256 }, (_, code) => call('chr', code))));

  test('substr', () => {
    expectPerlsBytes([
      ...generate(400, [text, position], (...args) => call('substr', ...args)),
      ...generate(400, [text, position, position], (...args) => call('substr', ...args)),
      ...generate(400, [text, position, position, short], (value, ...args) => [
        `my $s = ${literal(value)}; (substr($s, ${args.map(literal)}), $s)`,
        (changed = box(value)) => [script.substr(changed, ...args), changed.value],
      ]),
    ]);
  });

  test.each(['index', 'rindex'])('%s', (name) => {
    expectPerlsBytes([
      ...generate(500, [text, piece], (...args) => call(name, ...args)),
      ...generate(500, [text, short, position], (...args) => call(name, ...args)),
    ]);
  });

  test('sprintf', () => {
    const format = fc.constantFrom('%s%s', '%-5s|%6s', 'é%.1s%.3s', '%4.2s%05s', '%vd %*vd', '\udcc3%s%.1s');
    const code = fc.constantFrom(0x41, 0x80, 0xa9, 0xc3, 0xe9, 0xff);
    expectPerlsBytes([
      ...generate(600, [format, short, short, short], (...args) => call('sprintf', ...args)),
      ...generate(60, [code, code], (...args) => call('sprintf', '%c%c%3c', ...args, 0xe9)),
      [`sprintf('%3s%3s', ('é', 'à'))`, () => sprintf('%3s%3s', ['é', 'à'])],
    ]);
  });

  test('cmp, sort, join and x', () => {
    const list = fc.array(short, { minLength: 2, maxLength: 8 });
    expectPerlsBytes([
      ...generate(1000, [short, short], (a, b) => [`${literal(a)} cmp ${literal(b)}`, () => script.cmp(a, b)]),
      ...generate(300, [list], (items) => [
        `my @all = (${items.map(literal)}); join '|', sort @all`,
        () => join('|', sort(items)),
      ]),
      ...generate(300, [short, list], (glue, items) => [
        `join(${[glue, ...items].map(literal)})`,
        () => join(glue, items),
      ]),
      ...generate(200, [short], (value) => [`${literal(value)} x 3`, () => script.repeat(value, 3)]),
    ]);
  });

  test('tr', () => {
    const list = fc.constantFrom(
      '',
      'a-z',
      'A-Z',
      'é',
      'éà',
      'ea',
      '\\x80-\\xff',
      '\\0-\\x7f',
      '\\xc3\\xa0',
      'à-é',
      '€_',
    );
    const flags = fc.constantFrom('', 'd', 's', 'c', 'cd', 'cs');
    expectPerlsBytes(
      generate(1500, [text, list, list, flags], (value, from, to, given) => [
        `my $s = ${literal(value)}; ($s =~ tr/${from}/${to}/${given}, "$s")`,
        (changed = box(value)) => [tr(changed, from, to, given), join('', [changed.value])],
      ]),
    );
  });

  test('chomp', () => {
    const separator = fc.constantFrom('\n', '', '\n>', 'é', '\udca9', undefined);
    expectPerlsBytes(
      generate(500, [short, fc.constantFrom('\n', '\n\n', '\n>', 'é', ''), separator], (start, end, given) => [
        `local $/ = ${given === undefined ? 'undef' : literal(given)}; my $s = ${literal(start + end)}; (chomp($s), $s)`,
        (changed = box(start + end)) => [chomp(changed, given), join('', [changed.value])],
      ]),
    );
  });

  test('Dumper', () => {
    Dumper.Sortkeys = true;
    expectPerlsBytes([
      ...generate(200, [short, short, short], (a, b, c) => [
        `Dumper({ 'k' . ${literal(a)} => [${literal(c)}], 'k' . ${literal(b)} . '.' => 1 })`,
        () => Dumper({ [`k${a}`]: [c], [`k${b}.`]: 1 }),
      ]),
      ['scalar Dumper(qr{é/\\/}ix, qr/a/u, qr/a#b/x)', () => Dumper(qr('é/\\/', 'xi'), qr('a', 'u'), qr('a#b', 'x'))],
    ]);
  });
});

const ATOMS =
  String.raw`a k s ss , é É à ß € 😀 . \w \W \s \S \h \v \R \d \b \B \xe9 \xc3 \xa0 \303\251 [éa] [^é] [a-z] [^a-z]
  [\x80-\xff] [^\0-\x7f] [\xc0-\xdf] [[:alpha:]] [[:^print:]] [[:upper:]] (.) (\w+) (?<n>\W) (.)\g{-1} (?:é|à) (?i:É) (?<=\xc3) ^ $
  \Qé.\E \Uéa\E \p{L}`.split(/\s+/);
const source = fc
  .array(fc.tuple(fc.constantFrom(...ATOMS), fc.constantFrom('', '', '', '+', '*', '?')), {
    minLength: 1,
    maxLength: 3,
  })
  .map((items) =>
    items.map(([atom, count]) => (/^(\\[bBR]|[$^]|\(\?<=)/.test(atom) ? `(?:${atom})` : atom + count)).join(''),
  );
const flags = fc.constantFrom('', '', '', 'i', 'i', 's', 'x', 'a', 'u', 'ui');

/** A pattern in steady use has another engine, and shortcuts. */
const settled = (pattern) => (void pattern.native, pattern);

const told = (m) => [...m, m.start(), m.end(), m.start(1), m.prematch, m.postmatch];

describeWith(PERL, 'patterns match the bytes that they match in Perl', () => {
  const withPatterns = (perl, ours) =>
    generate(1200, [text, source, flags, fc.boolean()], (subject, pattern, given, isSettled) => [
      `my $s = ${literal(subject)}; my $re = qr/${pattern}/${given}; ${perl}`,
      () => ours(subject, isSettled ? settled(qr(pattern, given)) : qr(pattern, given)),
    ]);

  test('match, with its offsets and lastMatch', () => {
    const perl = '$s =~ $re ? (found($s), $&, $1, $+{n}, $+{n}, 1) : 0';
    const ours = (subject, pattern) => {
      const m = match(subject, pattern);
      const passes = Number(pattern.test(subject));
      return m ? [...told(m), lastMatch['&'], lastMatch[1], lastMatch.n, m.groups.n, passes] : passes;
    };
    expectPerlsBytes(withPatterns(perl, ours));
  });

  test('matchAll', () => {
    const ours = (subject, pattern) => Array.from(matchAll(subject, pattern), (m) => [m[0], m.end()]).flat();
    expectPerlsBytes(withPatterns('my @all; push @all, $&, $+[0] while $s =~ /$re/g; @all', ours));
  });

  test('subst', () => {
    const perl =
      '($s =~ s/$re/é/r, $s =~ s/$re/\\xa9/gr, $s =~ s/$re//gr, $s =~ $re ? do { $s =~ s/$re/-/gr; $` } : (), $s =~ s/$re/length($&) . $&/ger)';
    const ours = (subject, pattern) => [
      subst(subject, pattern, 'é'),
      subst(subject, pattern, '\udca9', 'g'),
      subst(subject, pattern, '', 'g'),
      ...(pattern.test(subject) ? [lastMatch['`']] : []),
      subst(subject, pattern, (m) => script.length(m[0]) + m[0], 'g'),
    ];
    expectPerlsBytes(withPatterns(perl, ours));
  });

  test('split', () => {
    const limit = fc.constantFrom(0, 0, -1, 1, 2, 3);
    const simple = fc.constantFrom('', ',', '\\s+', '\\s', '\\W+', '[,a]', 'é', '\\xa0', ', ', '\\h+', '^');
    expectPerlsBytes([
      ...withPatterns('split $re, $s', (subject, pattern) => split(pattern, subject)),
      ...generate(400, [text, limit], (subject, most) => [
        `split ' ', ${literal(subject)}, ${most}`,
        () => split(' ', subject, most),
      ]),
      ...generate(1200, [simple, text, limit], (pattern, subject, most) => [
        `split /${pattern}/, ${literal(subject)}, ${most}`,
        () => split(pattern, subject, most),
      ]),
    ]);
  });

  test('an interpolated string, and how a pattern prints', () => {
    expectPerlsBytes(
      generate(400, [text, short, flags], (subject, word, given) => [
        `my $w = ${literal(word)}; my $re = qr/<\\Q$w\\E|\\Q$w\\E./${given}; ("$re", ${literal(subject)} =~ /($re)/)`,
        (pattern = qr.flags(given)`<\Q${word}\E|\Q${word}\E.`) => [
          String(pattern),
          ...(match(subject, qr`(${pattern})`)?.slice(1) ?? []),
        ],
      ]),
    );
  });

  test('a native RegExp', () => {
    const regexp = fc.constantFrom(/\s+/, /\S+/, /[^\s,]+/, /é+/, /\w+/, /É/i, /[\x80-\xff]/, /\W\W/, /\b[a-z]/i);
    expectPerlsBytes(
      generate(500, [text, regexp], (subject, pattern) => [
        `my $s = ${literal(subject)}; $s =~ ${pattern} ? found($s) : ()`,
        () => [match(subject, pattern)].flatMap((m) => (m ? told(m) : [])),
      ]),
    );
  });
});
