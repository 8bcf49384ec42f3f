import { match, matchAll, qr, quotemeta } from '@perltie/regexp';
import fc from 'fast-check';

const groups = (subject, pattern) => match(subject, pattern)?.slice() ?? null;
const code = (code) => expect.objectContaining({ code });

describe('an everyday pattern runs natively, with the meaning it has in Perl', () => {
  test.each([
    ['end$', '', 'the end\n', ['end']],
    ['end\\z', '', 'the end\n', null],
    ['\\Aa\\Z', 'm', 'a\n', ['a']],
    ['^b$', 'm', 'a\rb\n', null],
    ['\\n^', 'm', 'a\n', null],
    ['a.c', '', 'a\rc', ['a\rc']],
    ['a.c', 's', 'a\nc', ['a\nc']],
    ['\\h+', '', 'h\t\xa0\n', ['\t\xa0']],
    ['(\\R)(\\R)', '', '\r\n\u2028', ['\r\n\u2028', '\r\n', '\u2028']],
    ['(key)=\\K(\\w+)', '', 'key=value', ['value', 'key', 'value']],
    ['\\Q1+1\\E=2+', '', '1+1=22', ['1+1=22']],
    ['a b # why\n c', 'x', 'abc', ['abc']],
    ['[a b]+', 'xx', ' ab ', ['ab']],
    ['(a)(?<second>b)', 'n', 'ab', ['ab', 'b']],
    ['\\w+', '', 'naïve Ωmega', ['naïve']],
    ['\\w+', 'a', 'naïve', ['na']],
    ['\\d+', '', '٣4', ['٣4']],
    ['\\bé\\w*\\b', '', 'café été', ['été']],
    ['\\b\\w{3}\\b', '', 'élan, été', ['été']],
    ['\\B', '', '😀a', ['']],
    ['^.$', '', '😀', ['😀']],
    ['(?:\\Wx)+', '', '€x€x', ['€x€x']],
    ['straße', 'i', 'STRASSE', ['STRASSE']],
    ['office', 'i', 'oﬃce', ['oﬃce']],
    ['k', 'iaa', '\u212a', null],
    ['a(?i)b(?^)c', '', 'aBC aBc', ['aBc']],
    ['[[:upper:]][[:^alpha:]]', '', 'Éé É1', ['É1']],
    ['\\p{Greek}+\\P{IsL}\\p{ in latin-1 }', '', 'αβ é', ['αβ é']],
    ['(?[ [a-z] - [aeiou] ])+', '', 'aextra', ['xtr']],
    ['\\N{U+263A}\\N{DIGIT ONE}\\N{2}', '', '☺1ab', ['☺1ab']],
    ['(?<quote>["\'])(.*?)\\k<quote>', '', `say "it's"`, [`"it's"`, '"', "it's"]],
    ['(\\w)\\g{-1}', '', 'hello', ['ll', 'l']],
    ['(.)\\1{2,}', '', 'aab😀😀😀c', ['😀😀😀', '😀']],
    ['\\w++d', '', 'word', null],
    ['(?>ab|a)(c|bd)', '', 'abd abc', ['abc', 'c']],
    ['(x*)?y', '', 'y', ['y', '']],
    ['(?<=a|bc)d', '', 'bcd', ['d']],
    ['"(?:[^"\\\\]|\\\\.)*"', '', '"a\\"b" c', ['"a\\"b"']],
  ])('/%s/%s on %j', (source, flags, subject, expected) => {
    expect(qr(source, flags).native).toBe(true);
    expect(groups(subject, qr(source, flags))).toEqual(expected);
  });
});

describe('the rest runs on the matcher', () => {
  test.each([
    ['(?:(x)|y)+', 'xy', ['xy', 'x']],
    ['(?:(x)?y)+', 'xyy', ['xyy', undefined]],
    ['(?:(x|zz)?y)+', 'xyy', ['xyy', 'x']],
    ['(x*)+', 'xx', ['xx', '']],
    ['(x*)\\1+y', 'y', ['y', '']],
    ['(x)?\\1y', 'y', null],
    ['(?i)(ss)-\\1', 'ss-ß', ['ss-ß', 'ss']],
    ['\\[(?:\\w|(?R))*\\]', '[[a[b]]', ['[a[b]]']],
    ['(\\d)-(?-1)-(?+1)([a-z])', '1-2-xy', ['1-2-xy', '1', 'y']],
    ['(?&n),(?&n)(?(DEFINE)(?<n>\\d+))', '12,34', ['12,34', undefined]],
    ['(<)?\\w+(?(1)>|;)', '<a; <b>', ['a;', undefined]],
    ['(?(?=\\d)\\d\\d|\\w)', '1 x', ['x']],
    ['(x(?(R1)!|(?1)))', 'xx!', ['xx!', 'xx!']],
    ['(?|x(\\d)|y(\\w))(!)', 'yz!', ['yz!', 'z', '!']],
    ['(?<=(x|xx))y', 'xxy', ['y', 'xx']],
    ['"[^"]*"(*SKIP)(*FAIL)|\\w+', '"no" yes', ['yes']],
    ['x(*:here)x(*SKIP:here)y|\\w', 'xxz', ['x']],
    ['x+(*PRUNE)xy|y', 'xxy', ['y']],
    ['x(*COMMIT)y', 'xz xy', null],
    ['x+(*THEN)xy|x', 'xxy', ['x']],
    ['(x(*ACCEPT)y)(z)', 'x', ['x', 'x', undefined]],
    ['(?:x\\K|y)z', 'xz', ['z']],
    ['\\X', 'e\u0301x', ['e\u0301']],
    ['.+?\\b{wb}', "don't stop", ["don't"]],
    ['.+?\\b{sb}', 'Pi is 3.14. Yes.', ['Pi is 3.14. ']],
    ['.+?\\b{lb}', 'well-known', ['well-']],
  ])('/%s/ on %j', (source, subject, expected) => {
    expect(qr(source).native).toBe(false);
    expect(groups(subject, qr(source))).toEqual(expected);
  });
});

test('a loop that takes no text calls its function once, as in Perl', () => {
  const called = jest.fn();
  expect(qr`^(?:${called}){3}`.test('a')).toBe(true);
  expect(called).toHaveBeenCalledTimes(1);
});

test('test can start at a position, where \\G then stands', () => {
  expect([0, 1, 2, 9].map((pos) => qr`\Gb`.test('ab', pos))).toEqual([false, true, false, false]);
  expect(() => qr`b`.test('ab', -1)).toThrow(/pos must be a whole number/);
});

test('from a position, test allows text before \\G', () => {
  expect([0, 1, 2, 3, 9].map((pos) => qr`y\Gz`.test('xyz', pos))).toEqual([false, false, true, false, false]);
  expect([qr`^\w+\Gz`.test('xyz', 2), qr`..\Gz`.test('😀😀z', 4), qr`x\G`.test('xyz', 2)]).toEqual([true, true, false]);
});

test.each(['', 'aa'])(
  'under /i%s a character of Latin-1 matches the same by itself as among all of Unicode',
  (flags) => {
    const all = String.fromCodePoint(...Array(0x2200).keys(), 0xfb00, 0xfb05);
    const hits = (source) => Array.from(matchAll(all, qr(source, `i${flags}`)), ([text]) => text).join('');
    for (let code = 0x41; code < 0x100; code++) {
      const char = `\\x${code.toString(16)}`;
      expect(hits(`[${char}\\0]`)).toBe(hits(`[${char}\\0\\x{4e00}]`));
    }
  },
);

describe('errors', () => {
  test.each([
    ['a(b', 'Unmatched (; marked by <-- HERE in m/a( <-- HERE b/'],
    ['x**', 'Nested quantifiers; marked by <-- HERE in m/x** <-- HERE /'],
    ['[z-a]b', 'Invalid [] range; marked by <-- HERE in m/[z-a <-- HERE ]b/'],
    ['(a)\\2b', 'Reference to nonexistent group; marked by <-- HERE in m/(a)\\2 <-- HERE b/'],
    ['(?<=a+)b', 'Lookbehind longer than 255; marked by <-- HERE in m/(?<=a+) <-- HERE b/'],
    ['\\p{Nope}', 'Can\'t find Unicode property definition "Nope"'],
    ['(?[ [a-\\d] ])', 'False [] range'],
  ])('%s is a syntax error, as it is in Perl', (source, message) => {
    expect(() => qr(source)).toThrow(code('ERR_REGEXP_SYNTAX'));
    expect(() => qr(source)).toThrow(message);
  });

  test.each(['a(?{ 1 })', 'a(??{ $x })', 'a(*sr:\\d+)', 'a\\p{nv=5}', 'a\\N{SNOWMAN}'])(
    '%s is refused when it is compiled, at the construct',
    (source) => {
      expect(() => qr(source)).toThrow(code('ERR_REGEXP_UNSUPPORTED'));
      expect(() => qr(source)).toThrow(/is not supported.* m\/a\S+ <-- HERE/);
    },
  );

  test('bad arguments are named', () => {
    expect(() => qr('a', 'g')).toThrow(/the flags must be .*matchAll/);
    expect(() => qr('a', 'au')).toThrow(code('ERR_BAD_ARGUMENT'));
    expect(() => qr(undefined)).toThrow('qr: the source must be a string or a template; got undefined');
    expect(() => qr`a${undefined}`).toThrow(/an interpolated value must be/);
  });

  test('any string compiles and runs, or gets one of these errors', () => {
    const pieces = String.raw`( ) (? (?< (?( (?[ ]) (* [ ] [: :] { } {2} , \ \g \k \N \p \x \Q \E \b | * + ? ^ $ - = ! > & # R 1 0 a i x`;
    const syntax = fc.array(fc.constantFrom(...pieces.split(' '), ' ', '😀', '\ud800'), { maxLength: 12 });
    const source = fc.oneof(
      { weight: 4, arbitrary: syntax.map((parts) => parts.join('')) },
      { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
    );
    const outcomes = new Set();
    fc.assert(
      fc.property(source, fc.constantFrom('', 'i', 'xx'), (source, flags) => {
        try {
          for (const subject of ['a1', `😀${source}\n`]) match(subject, qr(source, flags))?.start(1);
          outcomes.add('compiled');
        } catch (error) {
          outcomes.add(error.code);
          expect(error.code).toMatch(/^ERR_REGEXP_(SYNTAX|UNSUPPORTED|NESTING|RECURSION)$/);
        }
      }),
      { numRuns: 5000 },
    );
    expect([...outcomes]).toEqual(expect.arrayContaining(['compiled', 'ERR_REGEXP_SYNTAX']));
  });
});

describe('interpolation', () => {
  test('a string is syntax, unless it is quoted', () => {
    expect(groups('a+ aa', qr` ${'a+'}`)).toEqual([' aa']);
    expect(groups('aa a+', qr`${quotemeta('a+')}`)).toEqual(['a+']);
    expect(groups('aa a+\\E', qr`\Q${'a+\\E'}\E$`)).toEqual(['a+\\E']);
    expect(groups('xxx', qr`x{${2}}`)).toEqual(['xx']);
  });

  test('the case escapes work as they do in a Perl literal', () => {
    expect(qr`\u\L${'mIxEd'}\E \U${'up'}\E \l${'AB'}`.source).toBe('Mixed UP aB');
  });

  test('a pattern keeps its own flags, and is one unit', () => {
    const inner = qr('a|b # a comment', 'xi');
    expect(String(inner)).toBe('(?^ix:a|b # a comment\n)');
    expect(groups('AbC Abc', qr`${inner}+c`)).toEqual(['Abc']);
    expect(groups('A', qr.flags('i')`${qr`a`}`)).toBeNull();
  });

  test('a native RegExp keeps its own meaning', () => {
    const atom = fc.constantFrom(
      ...String.raw`a K é . ^ $ \b \B \w+ \W \d \s \S* \v \h \A [^] [] [\S] [^\s1] [[:a:] \u00e9 a{,2} (a)?\1 |`.split(
        ' ',
      ),
    );
    const subject = fc.string({ unit: fc.constantFrom(...'aAkKhéÉ٣1 :\n\r\v\x85\ufeff{,2}'), maxLength: 5 });
    const flags = fc.constantFrom('', 'i', 'm', 's', 'g');
    fc.assert(
      fc.property(fc.array(atom, { maxLength: 3 }), flags, subject, (atoms, flags, subject) => {
        const regexp = new RegExp(atoms.join(''), flags);
        expect(groups(subject, qr`${regexp}`)).toEqual(regexp.exec(subject)?.slice() ?? null);
      }),
      { numRuns: 1500 },
    );
    expect(groups('😀α', qr`${/\u{1f600}\p{sc=Greek}/u}`)).toEqual(['😀α']);
    expect(() => qr`${/a/y}`).toThrow(code('ERR_REGEXP_UNSUPPORTED'));
  });

  test('a function runs each time the match reaches it, and gets the match so far', () => {
    const seen = [];
    const note = (m) => seen.push([m[0], m.groups.last, m.postmatch, m.start(1)]);
    expect(match('abc', qr`^\w*(?<last>\w)${note}(*FAIL)`)).toBeNull();
    expect(seen).toEqual([
      ['abc', 'c', '', 2],
      ['ab', 'b', 'c', 1],
      ['a', 'a', 'bc', 0],
    ]);
  });

  test('a function can be a condition', () => {
    const byte = qr`\b(\d+)\b(?(${(m) => Number(m[1]) < 256})|(*FAIL))`;
    expect(groups('300 255', byte)).toEqual(['255', '255']);
  });

  test('a function may run the pattern that it is in, and may throw', () => {
    const inner = [];
    const pattern = qr`(\w)${([text]) => {
      if (text === '1') throw new Error('a digit');
      if (text === 'a') inner.push(groups('z!', pattern));
    }}!`;
    expect(() => match('1!', pattern)).toThrow('a digit');
    expect(groups('a!', pattern)).toEqual(['a!', 'a']);
    expect(inner).toEqual([['z!', 'z']]);
  });
});
