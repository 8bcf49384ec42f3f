/** A byte that is not UTF-8 is read as the lone surrogate that is this much more. */
export const ESCAPE = 0xdc00;
const ESCAPED_BYTE = /[\udc80-\udcff]/u;

/** A lone surrogate that stands for no byte. */
export const HALF_A_CHARACTER = /[\ud800-\udc7f\udd00-\udfff]/u;

/** Few enough arguments for one call of `String.fromCharCode`. */
const BLOCK = 4096;

/** The high bits of a character's first byte, by the number of its bytes. */
const LEAD_BITS = [0, 0, 0xc0, 0xe0, 0xf0];

const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });
const encoder = /* @__PURE__ */ new TextEncoder();

/** Reads UTF-8. A byte that is not UTF-8 becomes a lone surrogate, U+DC80 to U+DCFF. A byte-order mark is kept. */
export function decodeText(bytes: Uint8Array): string {
  const quick = decoder.decode(bytes);
  if (!quick.includes('\ufffd')) return quick;
  let text = '';
  for (let at = 0; at < bytes.length;) {
    const units: number[] = [];
    while (at < bytes.length && units.length < BLOCK) at += decodeCharacter(bytes, at, units);
    text += String.fromCharCode(...units);
  }
  return text;
}

/** Writes UTF-8, and U+DC80 to U+DCFF as the bytes that `decodeText` made them from. Another lone surrogate is U+FFFD. */
export function encodeText(text: string): Uint8Array {
  if (!ESCAPED_BYTE.test(text)) return encoder.encode(text);
  const bytes = new Uint8Array(text.length * 3);
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.codePointAt(at)!;
    if (code > 0xffff) at++;
    length += encodeCharacter(code, bytes, length);
  }
  return bytes.slice(0, length);
}

/** Adds the character at `at` to `units`, and returns the number of its bytes. */
function decodeCharacter(bytes: Uint8Array, at: number, units: number[]): number {
  const length = characterLength(bytes, at);
  if (length <= 1) {
    units.push(length === 0 ? ESCAPE + bytes[at] : bytes[at]);
    return 1;
  }
  let code = bytes[at] - LEAD_BITS[length];
  for (let next = at + 1; next < at + length; next++) code = (code << 6) | (bytes[next] & 0x3f);
  if (code <= 0xffff) units.push(code);
  else units.push(0xd800 + ((code - 0x10000) >> 10), 0xdc00 + (code & 0x3ff));
  return length;
}

/** Puts a character at `at`, and returns the number of its bytes. */
function encodeCharacter(code: number, bytes: Uint8Array, at: number): number {
  if (code < 0x80 || (code >= ESCAPE + 0x80 && code <= ESCAPE + 0xff)) {
    bytes[at] = code & 0xff;
    return 1;
  }
  let bits = code >= 0xd800 && code <= 0xdfff ? 0xfffd : code;
  const length = bits < 0x800 ? 2 : bits <= 0xffff ? 3 : 4;
  for (let next = at + length - 1; next > at; next--) {
    bytes[next] = 0x80 | (bits & 0x3f);
    bits >>= 6;
  }
  bytes[at] = LEAD_BITS[length] | bits;
  return length;
}

/** The bytes of the well-formed character at `at`, by table 3-7 of the Unicode standard; 0 if there is none. */
function characterLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  // These bounds rule out overlong forms, surrogates, and what is past U+10FFFF.
  const least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (!(bytes[at + 1] >= least && bytes[at + 1] <= most)) return 0;
  for (let next = at + 2; next < at + length; next++) if ((bytes[next] & 0xc0) !== 0x80) return 0;
  return length;
}
