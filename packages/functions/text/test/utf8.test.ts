import { decodeText, encodeText } from '@perltie/text';
import fc from 'fast-check';

test('any bytes come back as they were', () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0x80, 0xa0, 0xbd, 0xbf, 0xc2, 0xe0, 0xed, 0xef, 0xf0, 0xf4));
  const comesBack = (bytes) => expect([...encodeText(decodeText(Uint8Array.from(bytes)))]).toEqual(bytes);
  fc.assert(fc.property(fc.array(byte), comesBack), { numRuns: 2000 });
});

test('text reads as text, beside a byte that is not UTF-8 too', () => {
  const bytes = Buffer.concat([Buffer.from('\ufeffé💀\ufffd'), Buffer.of(0xe9), Buffer.from('€')]);
  expect(decodeText(bytes)).toBe('\ufeffé💀\ufffd\udce9€');
});

test('beside such a byte, any text is written and read as the platform does it', () => {
  const agrees = (text) => {
    const bytes = Buffer.concat([Buffer.of(0xff), Buffer.from(text)]);
    expect(decodeText(bytes)).toBe(`\udcff${text}`);
    expect([...encodeText(`\udcff${text}`)]).toEqual([...bytes]);
  };
  fc.assert(fc.property(fc.string({ unit: 'binary' }), agrees), {
    examples: [['\x7f\x80\u07ff\u0800\uffff\u{10000}'.repeat(999)]],
  });
});

test('a lone surrogate that stands for no byte is written as U+FFFD', () => {
  expect(decodeText(encodeText('\udce9a\ud800b\udc00'))).toBe('\udce9a\ufffdb\ufffd');
});
