/** A byte that is not UTF-8 is read as the lone surrogate that is this much more. */
const ESCAPE = 0xdc00;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;

const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });
const encoder = /* @__PURE__ */ new TextEncoder();

/** Reads UTF-8. A byte that is not UTF-8 becomes a lone surrogate, U+DC80 to U+DCFF. A byte-order mark is kept. */
export function decodeText(bytes: Uint8Array): string {
  const quick = decoder.decode(bytes);
  if (!quick.includes('\ufffd')) return quick;
  let text = '';
  let start = 0;
  for (let at = 0; at < bytes.length;) {
    const length = characterLength(bytes, at);
    if (length > 0) {
      at += length;
      continue;
    }
    if (start < at) text += decoder.decode(bytes.subarray(start, at));
    text += String.fromCharCode(ESCAPE + bytes[at]);
    start = ++at;
  }
  return text + decoder.decode(bytes.subarray(start));
}

/** Writes UTF-8, and U+DC80 to U+DCFF as the bytes that `decodeText` made them from. */
export function encodeText(text: string): Uint8Array {
  if (!ESCAPED_BYTE.test(text)) return encoder.encode(text);
  const bytes = new Uint8Array(text.length * 3);
  let length = 0;
  text.split(ESCAPED_BYTE).forEach((piece, index) => {
    if (index % 2 === 1) bytes[length++] = piece.charCodeAt(0) - ESCAPE;
    else length += encoder.encodeInto(piece, bytes.subarray(length)).written;
  });
  return bytes.slice(0, length);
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
