import fc from 'fast-check';
import { decodeText } from 'perltie/text';

const piece = fc.oneof(
  fc.constantFrom('a', ' ', 'é', '\u00a0', '€', '😀', '\ufeff', '\ufffd').map((text) => Buffer.from(text)),
  fc.integer({ min: 0x80, max: 0xff }).map((byte) => Buffer.of(byte)),
);
const buffers = fc
  .tuple(fc.array(piece), fc.constantFrom(1, 1, 1, 400))
  .map(([pieces, times]) => Buffer.concat(Array(times).fill(Buffer.concat(pieces))));

function load(hostBuffer) {
  const own = globalThis.Buffer;
  let loaded;
  globalThis.Buffer = hostBuffer;
  jest.isolateModules(() => (loaded = jest.requireActual('@perltie/text/internal')));
  globalThis.Buffer = own;
  return loaded;
}

describe.each([
  ['with', Buffer],
  ['without', undefined],
])("%s Node's Buffer", (_, hostBuffer) => {
  const { byteLength, bytesOf, mended, sliceBytes, strayBytesOf, textOf } = load(hostBuffer);

  test('text and its bytes turn into each other, wherever the text was cut and joined', () => {
    fc.assert(
      fc.property(buffers, fc.nat(40), (buffer, cut) => {
        const text = decodeText(buffer);
        const joined = decodeText(buffer.subarray(0, cut)) + decodeText(buffer.subarray(cut));
        expect(bytesOf(joined)).toBe(buffer.toString('latin1'));
        expect(byteLength(joined)).toBe(buffer.length);
        expect(textOf(buffer.toString('latin1'))).toBe(text);
        expect(mended(joined)).toBe(text);
        expect(strayBytesOf(joined)).toHaveLength(buffer.length);
        expect(mended(strayBytesOf(joined))).toBe(text);
      }),
    );
  });

  test('a text can be cut at any byte, again and again', () => {
    fc.assert(
      fc.property(buffers, fc.array(fc.nat(9), { maxLength: 4 }), (buffer, cuts) => {
        let [text, rest] = [decodeText(buffer), buffer];
        for (const cut of cuts) {
          expect(sliceBytes(text, 1, cut)).toBe(decodeText(rest.subarray(1, cut)));
          [text, rest] = [sliceBytes(text, cut, Infinity), rest.subarray(cut)];
          expect([text, bytesOf(text)]).toEqual([decodeText(rest), rest.toString('latin1')]);
        }
      }),
    );
  });

  test('a character that is no byte stays as it is', () => {
    expect(textOf('\xc3\xa9€\xe9')).toBe('é€\udce9');
  });
});
