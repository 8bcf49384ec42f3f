import { assign, entries, tie, tied } from '@perltie/core';
import { qr } from '@perltie/regexp';
import { freeze, RegexpHash, thaw } from '@perltie/regexp-hash';
import { qr as byteQr } from 'perltie/script';

const table = (...pairs) => assign(tie({}, RegexpHash), pairs);

test('a table survives JSON, with its order, its flags and the meaning of each pattern', () => {
  const h = table(
    [/^\d$/, { list: [1, null] }],
    [qr`^\d$`, 'perl'],
    [qr('a b # comment', 'xi'), undefined],
    [qr`\Q.\E${'\\Q'}`, null],
    [/\/\n/gs, 0],
  );
  const back = thaw(JSON.stringify(JSON.parse(freeze(h))));
  expect(entries(back)).toStrictEqual(entries(h));
  expect([back[1], back['1\n'], 'AB' in back, back['.Q']]).toEqual([{ list: [1, null] }, 'perl', true, null]);
  expect(freeze(tied(h))).toBe(freeze(h));
});

test('a pattern of perltie/script still reads bytes when it is thawed, and makes the table version 2', () => {
  const text = freeze(table([byteQr`^caf..$`, 'bytes'], [qr`^th.$`, 'characters']));
  const back = thaw(text);
  expect([back.café, back.thé, JSON.parse(text).version]).toEqual(['bytes', 'characters', 2]);
  expect(JSON.parse(freeze(table([qr`a`, 1]))).version).toBe(1);
});

test('freeze refuses what JSON would lose, and says where it is', () => {
  const cycle = [];
  cycle.push(cycle);
  const pairs = [
    [qr`a${() => {}}`, 1],
    ...[() => {}, { n: NaN }, new Map(), new Date(0), 1n, cycle].map((value) => [/a/, value]),
  ];
  for (const pair of pairs) {
    expect(() => freeze(table(pair))).toThrow(
      expect.objectContaining({ code: 'ERR_NOT_JSON', message: expect.stringContaining(`at ${pair[0]}`) }),
    );
  }
  expect(() => freeze({})).toThrow(/^freeze takes a RegexpHash/);
});

const holding = (row, version = 1) => `{"version":${version},"rows":[${row}]}`;

test('text in format 1 opens, and a newer format is refused', () => {
  const row = '{"syntax":"perl","source":"^a$","flags":"i","value":1}';
  expect(thaw(holding(row))['A\n']).toBe(1);
  expect(() => thaw(holding(row, 3))).toThrow(expect.objectContaining({ code: 'ERR_FORMAT_VERSION' }));
});

const BAD_ROWS = ['null', '{"source":"a"}', '{"syntax":"javascript","source":"(","flags":""}'];

test.each(['{', '{}', 'null', '{"rows":[]}', ...BAD_ROWS.map((row) => holding(row))])('thaw refuses %s', (json) => {
  expect(() => thaw(json)).toThrow(/^thaw takes the text that freeze wrote: ./);
});

test('a frozen table that has two spellings of one key keeps both', () => {
  const rows = [
    { syntax: 'perl', source: 'cat', flags: 'i', value: 1 },
    { syntax: 'perl', source: '(?i:cat)', flags: '', value: 2 },
  ];
  const text = JSON.stringify({ version: 1, rows });
  expect([freeze(thaw(text)), thaw(text).CAT]).toEqual([text, 1]);
});
