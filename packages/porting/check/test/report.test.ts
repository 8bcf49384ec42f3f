import fc from 'fast-check';
import { formatReport } from 'perltie/check';
import { hasSameLines, linesOf, shortDiff } from '../src/comparing/lines';

function reportOn(perl, port, options) {
  const outcome = (file, stdout) => ({ file, status: 0, stdout, stderr: '' });
  const diff = shortDiff(linesOf(perl), linesOf(port));
  const differences = [{ subject: 'output', summary: 'The output differs', diff }];
  const report = {
    verdict: 'different',
    perl: outcome('a.pl', perl),
    port: outcome('a.ts', port),
    differences,
    notes: [],
  };
  return formatReport(report, options);
}

const diffOf = (perl, port) =>
  reportOn(perl, port)
    .trimEnd()
    .split('\n')
    .slice(3)
    .map((line) => line.trim());

test.each([
  ['a\n', 'a  \n', '+ 1 | a··'],
  ['a\n', 'a\r\n', '+ 1 | a\\r'],
  ['a\n', 'a', '+ 1 | a (no newline at the end)'],
  ['a b\n', 'a\u00a0b\n', '+ 1 | a\\x{a0}b'],
  ['é\n', 'e\u0301\n', '+ 1 | e\\x{301}'],
  ['é\n', '\udce9\n', '+ 1 | \\xE9'],
  ['\t\n', '\\t\n', '+ 1 | \\\\t'],
  ['a\n', '\ufeff\x1b[2Ja\n', '+ 1 | \\x{feff}\\e[2Ja'],
])('the difference between %j and %j can be seen', (perl, port, line) => {
  expect(diffOf(perl, port)[1]).toBe(line);
});

test('a long line is shown around the place where it differs', () => {
  const [perl, port] = ['1', '2'].map((digit) => `${'x'.repeat(5000)}${digit}${'y'.repeat(5000)}\n`);
  expect(diffOf(perl, port)).toEqual([
    expect.stringMatching(/^- 1 \| …x{30}1y{69}…$/),
    expect.stringMatching(/^\+ 1 \| …x{30}2y{69}…$/),
  ]);
});

test('the diff of long outputs is short', () => {
  const lines = (change) => Array.from({ length: 50_000 }, (_, n) => `${change(n)}\n`).join('');
  expect(
    diffOf(
      lines(String),
      lines((n) => (n === 30_000 ? 'x' : n)),
    ),
  ).toEqual(['29999 | 29998', '30000 | 29999', '- 30001 | 30000', '+ 30001 | x', '30002 | 30001', '30003 | 30002']);
  expect(
    diffOf(
      lines(String),
      lines((n) => `x${n}`),
    ),
  ).toHaveLength(12);
  expect(
    diffOf(
      lines(String),
      lines((n) => (n % 9 ? n : 'x')),
    ).length,
  ).toBeLessThan(50);
});

test("a small diff's changes turn the one text into the other", () => {
  const lines = fc.array(fc.constantFrom('a\n', 'b\n', 'c\n'), { maxLength: 6 });
  const property = fc.property(lines, lines, (left, right) => {
    const diff = shortDiff(left, right);
    const without = (sign, all) => all.filter((_, at) => !diff.some((one) => one.sign === sign && one.line === at + 1));
    expect(without('-', left)).toEqual(without('+', right));
  });
  fc.assert(property);
});

test('only whole lines count as the same in another order', () => {
  expect(hasSameLines('a\nb\n', 'b\na\n')).toBe(true);
  expect(hasSameLines('a\na\nb\n', 'a\nb\nb\n')).toBe(false);
  expect(hasSameLines('b\na', 'ab\n')).toBe(false);
});

test('colours come only when asked for', () => {
  expect(reportOn('a\n', 'b\n')).not.toContain('\x1b');
  expect(reportOn('a\n', 'b\n', { color: true })).toContain('\x1b[31m- 1 | a\x1b[0m\n  \x1b[32m+ 1 | b\x1b[0m');
});
