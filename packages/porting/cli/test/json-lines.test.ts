import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { failure, temporaryFolder } from '@perltie/harness';
import fc from 'fast-check';
import { formatLine, parseLine } from '../src/json-lines/line';
import { readJsonLines } from '../src/json-lines/read';

const through = (value) => parseLine(formatLine('key', value))[1];

const folder = temporaryFolder();

function readAll(bytes: Buffer, options = {}) {
  writeFileSync(join(folder, 'input'), bytes);
  return [...readJsonLines(join(folder, 'input'), 'input', options)];
}

test('a plain JSON value is a plain line', () => {
  fc.assert(
    fc.property(fc.string(), fc.json(), (key, json) => {
      const value = JSON.parse(json, (_, member) => (member === 0 ? 0 : member));
      expect(formatLine(key, value)).toBe(JSON.stringify([key, value]));
    }),
  );
});

test('any other value comes back the same', () => {
  const kinds = { withBigInt: true, withDate: true, withMap: true, withSet: true, withBoxedValues: true };
  const key = fc.oneof(fc.string(), fc.constantFrom('$perltie', '__proto__', 'toJSON', 'type'));
  const values = fc.anything({ ...kinds, key, withSparseArray: true, withTypedArray: true });
  fc.assert(
    fc.property(values, (value) => {
      expect(fc.stringify(through(value))).toBe(fc.stringify(value));
    }),
    { numRuns: 300 },
  );
});

test('a value of any depth comes back, with what its levels share', () => {
  const shared = new Uint8Array(1);
  let deep = null;
  for (let level = 0; level < 5000; level++) deep = [deep, new Map([[level, shared]]), new DataView(shared.buffer)];
  const copy = through(deep);
  const views = new Set();
  const buffers = new Set();
  let level = 5000;
  for (let at = copy; at !== null; at = at[0]) {
    views.add(at[1].get(--level));
    buffers.add(at[2].buffer);
  }
  expect([level, [...views], buffers.size]).toEqual([0, [shared], 1]);
});

test('a Buffer is written as its own bytes, and none of those beside it in its pool', () => {
  expect(formatLine('k', Buffer.from('hi'))).toBe('["k",{"$perltie":1,"type":"Buffer","value":"aGk="}]');
  expect(through(Buffer.from('hi'))).toStrictEqual(Buffer.from('hi'));
});

test('the format is as documented', () => {
  const list = [];
  expect(formatLine('k', { since: new Date(0), a: list, b: list })).toBe(
    '["k",{"since":{"$perltie":1,"type":"Date","value":"1970-01-01T00:00:00.000Z"},' +
      '"a":{"$perltie":1,"type":"Array","id":0,"value":{"length":0,"pairs":[]}},' +
      '"b":{"$perltie":1,"type":"same","id":0}}]',
  );
});

test('an integer too long for a number keeps its digits', () => {
  const line = String.raw`[9007199254740993,["\\","\"9007199254740993",-9007199254740993,100000000000000000000,0.12345678901234568]]`;
  expect(parseLine(line)).toEqual([
    '9007199254740993',
    ['\\', '"9007199254740993', -9007199254740993n, 1e20, 0.12345678901234568],
  ]);
});

test.each([
  ['{"a":1}', 'not [key, value]'],
  ['["a"]', 'not [key, value]'],
  ['["a",1,{"$perltie":3,"type":"duplicate"}]', 'not [key, value]'],
  ['[null,1]', 'the key must be a string'],
  ['["a",', 'not JSON'],
  ['["a",{"$perltie":2,"type":"undefined"}]', 'this perltie reads 1'],
  ['["a",{"$perltie":1,"type":"Function","value":"1"}]', 'no known type'],
  ['["a",{"$perltie":1,"type":"same","id":0}]', 'not as perltie export writes it'],
  ['["a",{"$perltie":1,"type":"Date","value":"soon"}]', 'not as perltie export writes it'],
  ['["a",{"$perltie":1,"type":"Map","value":[[1]]}]', 'not as perltie export writes it'],
])('%s is refused', (line, reason) => {
  expect(() => readAll(Buffer.from(`["ok",1]\n\n${line}\n`))).toThrow(failure('ERR_BAD_LINE', /^input, line 3: /));
  expect(() => parseLine(line)).toThrow(reason);
});

const TEXT = '["é",1]\r\n\r\n["b","ü"]';

test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16 with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16BE with none', Buffer.from(TEXT, 'utf16le').swap16()],
  ['lines that end in CR', Buffer.from(TEXT.replaceAll('\n', ''))],
  ['Windows-1252', Buffer.from(TEXT, 'latin1')],
])('lines may be saved as %s', (name, bytes) => {
  const onNote = jest.fn();
  expect(readAll(bytes, { onNote })).toEqual([
    ['é', 1],
    ['b', 'ü'],
  ]);
  expect(onNote.mock.calls).toEqual(name === 'Windows-1252' ? [[expect.stringContaining('--encoding')]] : []);
});

test('lines may be in a named encoding, and damaged UTF-8 is refused without one', () => {
  expect(readAll(Buffer.from('["\xcc\xe8\xf0",1]', 'latin1'), { encoding: 'cp1251' })).toEqual([['Мир', 1]]);
  const damaged = Buffer.concat([Buffer.from('["éé",1]\n["'), Buffer.of(0xff), Buffer.from('",2]')]);
  expect(() => readAll(damaged)).toThrow(failure('ERR_BAD_ENCODING', 'line 2'));
  expect(readAll(damaged, { encoding: 'utf-8' })[1]).toEqual(['\udcff', 2]);
});

test('a character or a CRLF may lie across two reads', () => {
  for (let length = 65_520; length < 65_536; length++) {
    const lines = `["${'x'.repeat(length)}é",1]\r\n`;
    expect(readAll(Buffer.from(lines))[0][0].slice(length)).toBe('é');
    expect(() => readAll(Buffer.from(`${lines}no`))).toThrow('line 2:');
  }
});
