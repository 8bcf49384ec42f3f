import { box } from '@perltie/core';
import { qr, RegGrp } from '@perltie/regexp';

const rules = (...reggrp) => new RegGrp({ reggrp });

test('the earliest match wins, then the first rule, and a replacement is not matched again', () => {
  const swap = rules(
    { regexp: 'b', replacement: 'a' },
    { regexp: 'a', replacement: 'b' },
    { regexp: 'ab', replacement: '!' },
  );
  expect(swap.exec('ab ba')).toBe('ba ab');
});

test('a replacement string is literal, and a rule with none shields its match', () => {
  const shielded = rules({ regexp: '".*?"' }, { regexp: '(x)', replacement: '$1\\1$&' });
  expect(shielded.exec('x "x"')).toBe('$1\\1$& "x"');
});

test('a box is changed in place', () => {
  const text = box('a1');
  const digits = rules({ regexp: '\\d', store: '#' });
  digits.exec(text);
  expect(text.value).toBe('a\x010\x01');
  digits.restore_stored(text);
  expect([text.value, digits.store_data_count()]).toEqual(['a#', 0]);
});

test('a function gets the match, the groups of its own rule, the next index and the options', () => {
  const replacement = jest.fn(() => 0);
  const opts = { level: 2 };
  expect(rules({ regexp: '(z)' }, { regexp: '(?<=-)(a)(b)?', replacement }).exec('-a', opts)).toBe('-0');
  expect(replacement.mock.calls).toEqual([[{ match: 'a', submatches: ['a', ''], store_index: 0, opts }]]);
});

test('back references, names and recursion belong to their own rule', () => {
  const group = rules(
    { regexp: '(a)\\1', replacement: 'A' },
    { regexp: /(?<x>b)\k<x>/, replacement: 'B' },
    { regexp: qr`(?<x><(?1)?>)`, replacement: 'C' },
  );
  expect(group.exec('ab aa bb <<>>')).toBe('ab A B C');
});

test("the modifier is 'sm' for a string, and replaces the flags of a pattern", () => {
  const run = (rule) => rules({ ...rule, replacement: '#' }).exec('-\nA\nb');
  expect(run({ regexp: '^A.b' })).toBe('-\n#');
  expect(run({ regexp: qr`^A.b` })).toBe('-\nA\nb');
  expect(run({ regexp: 'a # letter', modifier: 'xi' })).toBe('-\n#\nb');
  expect(run({ regexp: qr('a|b', 'i'), modifier: 's' })).toBe('-\nA\n#');
  expect(run({ regexp: /a/, modifier: 'i' })).toBe('-\n#\nb');
});

test('a custom placeholder is written by replacement and read by restore_pattern', () => {
  const group = new RegGrp({
    reggrp: [{ regexp: '\\d+', store: ({ match }) => match * 2, replacement: ({ store_index }) => `<${store_index}>` }],
    restore_pattern: '<(\\d+)>',
  });
  expect(group.exec('5 and 21')).toBe('<0> and <1>');
  expect(group.restore_stored('<1> and <0>')).toBe('42 and 10');
});

test('stored texts may hold placeholders, from an earlier pass or from one inside a function', () => {
  const passes = rules({ regexp: '\\([^()]*\\)', store: ({ match }) => `[${match.slice(1, -1)}]` });
  expect(passes.restore_stored(passes.exec(passes.exec('(a(b))')))).toBe('[a[b]]');
  const inside = rules(
    { regexp: '<(.*)>', store: ({ submatches }) => inside.exec(submatches[0]) },
    { regexp: 'x', store: 'y' },
  );
  expect(inside.restore_stored(inside.exec('<axb>'))).toBe('ayb');
});

test('text that only looks like a placeholder is kept, and causes no endless loop', () => {
  const group = rules({ regexp: '".*?"', store: ({ match }) => match });
  const text = '"\x010\x01" \x017\x01';
  expect(group.restore_stored(group.exec(text))).toBe(text);
});

test.each([
  [undefined, 'ERR_BAD_OPTION', 'the options must be an object (it takes reggrp, restore_pattern)'],
  [{}, 'ERR_BAD_OPTION', 'reggrp must be an array of rules; got undefined'],
  [{ reggrp: [], restore: 'x' }, 'ERR_UNKNOWN_OPTION', 'unknown option "restore"; it takes reggrp, restore_pattern'],
  [{ reggrp: [{ regex: 'x' }] }, 'ERR_UNKNOWN_OPTION', 'unknown option "regex" in reggrp[0]'],
  [{ reggrp: [{ regexp: 'x' }, {}] }, 'ERR_BAD_OPTION', 'reggrp[1].regexp must be a qr pattern'],
  [{ reggrp: [{ regexp: 'x', store: [] }] }, 'ERR_BAD_OPTION', 'reggrp[0].store must be a string or a function'],
  [{ reggrp: [{ regexp: 'x', modifier: 'z' }] }, 'ERR_BAD_OPTION', 'reggrp[0].modifier must be'],
  [{ reggrp: [{ regexp: /x/, modifier: 'x' }] }, 'ERR_BAD_OPTION', 'reggrp[0].modifier must be any of i, m and s'],
  [{ reggrp: [{ regexp: 'x', store: 'y' }], restore_pattern: /(\d)/ }, 'ERR_BAD_OPTION', 'reggrp[0].replacement must'],
])('%j is refused', (options, code, message) => {
  expect(() => new RegGrp(options)).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(`RegGrp: ${message}`) }),
  );
});

describe('no rule steps back from the middle of a character', () => {
  const marked = (subject, ...patterns) => {
    let callsLeft = 100;
    const mark =
      (rule) =>
      ({ match }) => {
        if (--callsLeft < 0) throw new Error('The scan does not move on');
        return `<${rule}${match}>`;
      };
    return rules(...patterns.map((regexp, rule) => ({ regexp, replacement: mark(rule) }))).exec(subject);
  };

  test.each(['i?+', /i?/u])('when it has been losing to another: %s', (loser) => {
    const subject = '𝒜='.repeat(8) + '𝒜É'.repeat(4);
    expect(marked(subject, 'σ*?', loser)).toBe(`<0>${[...subject].join('<0>')}<0>`);
  });

  test.each(['😀?', /😀?/u, /😀?/uy])('when a RegExp without /u has taken the first half: %s', (other) => {
    expect(marked('😀', /\ud83d/, other).replace('<1>', '')).toBe('<0\ud83d>\ude00');
  });
});
