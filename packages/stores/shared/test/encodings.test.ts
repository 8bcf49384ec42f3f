import { Serializer } from 'node:v8';
import fc from 'fast-check';
import { decode, encode } from '../src/values';
import { inFull } from './fixtures/contents';
import { everyKind } from './fixtures/kinds';
import { failure } from './processes';

/** As version 1 wrote a value with no typed array in it. */
function byV8(value: unknown): Buffer {
  const writer = new Serializer();
  writer.writeRawBytes(Buffer.from('v'));
  writer.writeHeader();
  writer.writeValue(value);
  return writer.releaseBuffer();
}

const byGraph = (value: unknown) => encode({}, 'key', value);

describe.each([
  ["V8's encoding", byV8],
  ['the graph encoding', byGraph],
])('%s', (_, write) => {
  test('gives back any value', () => {
    const kinds = { withBigInt: true, withBoxedValues: true, withDate: true, withMap: true, withSet: true };
    const values = fc.anything({ ...kinds, withSparseArray: true, stringUnit: 'binary', maxDepth: 3 });
    fc.assert(fc.property(values, (value) => void expect(inFull(decode('key', write(value)))).toBe(inFull(value))));
  });

  test('keeps a buffer resizable', () => {
    expect(decode('key', write(new ArrayBuffer(2, { maxByteLength: 9 })))).toMatchObject({
      byteLength: 2,
      maxByteLength: 9,
    });
  });

  test('reads as deep as V8 could write', () => {
    let value = {};
    for (let level = 0; level < 1900; level++) value = { value };
    let depth = 0;
    for (let part = decode('key', write(value)); part.value; part = part.value) depth++;
    expect(depth).toBe(1900);
  });

  test('is refused if it is cut short anywhere', () => {
    const { builtins, errors, bigints } = everyKind();
    const bytes = write([builtins, errors, bigints, new ArrayBuffer(3)]);
    for (let length = 0; length < bytes.length; length++) {
      expect(failure(() => decode('key', bytes.subarray(0, length))).code).toBe('ERR_STORE_DAMAGED');
    }
  });
});

test('the graph encoding is as the manual gives it', () => {
  const value = { at: new Date(0), bytes: Buffer.from('hi') };
  const json = '[["Object",["at",[1],"bytes",[2],"self",[0]]],["Date",0],["Buffer",0,2]]';
  expect(byGraph(Object.assign(value, { self: value })).toString()).toBe(
    `g${String.fromCharCode(json.length)}\0\0\0${json}hi`,
  );
});

test.each(['[["Function","x"]]', '[["Array",[[7]]]]', '[["View",[1],"Function",0,0],["ArrayBuffer",0,0]]', '[]'])(
  'the graph %s is refused',
  (json) => {
    const bytes = Buffer.from(`g${String.fromCharCode(json.length)}\0\0\0${json}`);
    expect(failure(() => decode('key', bytes)).code).toBe('ERR_STORE_DAMAGED');
  },
);
