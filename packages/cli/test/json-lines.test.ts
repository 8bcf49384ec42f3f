import fc from 'fast-check';
import { formatLine, parseLine } from '../src/json-lines/line';
import { readJsonLines } from '../src/json-lines/read';

const through = (value) => parseLine(formatLine('key', value))[1];

async function readAll(...chunks: Buffer[]) {
  const entries = [];
  async function* stream() {
    yield* chunks;
  }
  for await (const part of readJsonLines('input', stream)) entries.push(...part);
  return entries;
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
  ['[null,1]', 'the key must be a string'],
  ['["a",', 'not JSON'],
  ['["a",{"$perltie":2,"type":"undefined"}]', 'this perltie reads 1'],
  ['["a",{"$perltie":1,"type":"Function","value":"1"}]', 'no known type'],
  ['["a",{"$perltie":1,"type":"same","id":0}]', 'not as perltie export writes it'],
  ['["a",{"$perltie":1,"type":"Date","value":"soon"}]', 'not as perltie export writes it'],
  ['["a",{"$perltie":1,"type":"Map","value":[[1]]}]', 'not as perltie export writes it'],
])('%s is refused', async (line, reason) => {
  await expect(readAll(Buffer.from(`["ok",1]\n\n${line}\n`))).rejects.toMatchObject({
    code: 'ERR_BAD_LINE',
    message: expect.stringMatching(/^input, line 3: /),
  });
  expect(() => parseLine(line)).toThrow(reason);
});

test('lines may be cut anywhere, and be saved as people save them', async () => {
  const bytes = Buffer.concat([Buffer.from('\ufeff["é",1]\r\n\r\n["b","'), Buffer.of(0xff), Buffer.from('"]')]);
  for (let at = 0; at <= bytes.length; at++) {
    expect(await readAll(bytes.subarray(0, at), bytes.subarray(at))).toEqual([
      ['é', 1],
      ['b', '\udcff'],
    ]);
  }
});
