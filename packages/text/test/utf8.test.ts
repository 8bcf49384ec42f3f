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
