/// <reference lib="es2024.string" />

// A Perl script that decodes nothing holds a string as one character for each byte. Such a string is called `bytes` here:
// `'é'` is text, and its bytes are `'\xc3\xa9'`. Any function of characters works on bytes when it is given them.
import { LONG, RecentTexts } from './recent';
import { decodeText, encodeText, ESCAPE } from './utf8';

/** Node's Buffer does this work several times as fast as what a browser has. */
const NodeBuffer = globalThis.Buffer as typeof Buffer | undefined;

/** Room for the bytes of an everyday line, so that converting one allocates only the result. */
const SCRATCH_SIZE = 4096;
let scratch: Buffer | undefined;

const ONLY_ASCII = /^[\0-\x7f]*$/;
const HIGH_BYTES = /[\x80-\xff]+/g;
const LAST_BYTES_OF_A_CHARACTER = /^[\x80-\xbf]{0,3}/;
const BEYOND_BYTES = /[^\0-\xff]/;

/** A string in both forms. Its `text` is mended. */
interface Forms {
  text: string;
  bytes: string;
  isAscii: boolean;
}

const recent = /* @__PURE__ */ new RecentTexts((text): Forms => {
  if (isAscii(text)) return { text, bytes: text, isAscii: true };
  const bytes = encode(text);
  return { text: text.isWellFormed() ? text : decode(bytes), bytes, isAscii: false };
});

/** Whether each character is one byte, and the same as text and as bytes. */
export function isAscii(text: string): boolean {
  return NodeBuffer && text.length >= LONG ? NodeBuffer.byteLength(text) === text.length : ONLY_ASCII.test(text);
}

/** A text's bytes: `'é'` gives `'\xc3\xa9'`, and the stray byte `'\udce9'` gives `'\xe9'`. */
export function bytesOf(text: string): string {
  return isShortAscii(text) ? text : recent.get(text).bytes;
}

/** How many bytes a text has. */
export function byteLength(text: string): number {
  if (isShortAscii(text)) return text.length;
  const isQuick = NodeBuffer && text.length < LONG && text.isWellFormed();
  return isQuick ? NodeBuffer.byteLength(text) : bytesOf(text).length;
}

/** The text that has these bytes. A character past 255 is no byte, and stays as it is. */
export function textOf(bytes: string): string {
  if (isAscii(bytes)) return bytes;
  return BEYOND_BYTES.test(bytes) ? bytes.replace(HIGH_BYTES, decode) : decode(bytes);
}

/** The text with the same bytes in which no stray bytes make a character, as two halves joined by `+` would. */
export function mended(text: string): string {
  const known = text.length >= LONG ? recent.recall(text) : undefined;
  return known?.text ?? (text.isWellFormed() ? text : decodeText(encodeText(text)));
}

/** The text of the bytes between two positions, neither of which is negative. */
export function sliceBytes(text: string, from: number, to: number): string {
  if (isShortAscii(to < text.length ? text.slice(0, to) : text)) return text.slice(from, to);
  const end = text.length < LONG ? unitAtByte(text, to) : -1;
  const start = end < 0 ? -1 : unitAtByte(text, from);
  if (start >= 0) return text.slice(start, end);

  const whole = recent.get(text);
  const bytes = whole.bytes.slice(from, to);
  if (bytes.length >= LONG && to >= whole.bytes.length && from < bytes.length) return restOf(whole, from, bytes);
  return whole.isAscii ? bytes : textOf(bytes);
}

/** The unit at which a byte is, or -1 if that is inside a character or comes after a surrogate. */
function unitAtByte(text: string, byte: number): number {
  let unit = 0;
  let passed = 0;
  for (; passed < byte && unit < text.length; unit++) {
    const code = text.charCodeAt(unit);
    if (code >= 0xd800 && code <= 0xdfff) return -1;
    passed += code < 0x80 ? 1 : code < 0x800 ? 2 : 3;
  }
  return passed > byte ? -1 : unit;
}

/** What is left of a long text, in time that grows with what was taken off. A tokenizer would otherwise be quadratic. */
function restOf(whole: Forms, from: number, bytes: string): string {
  // A cut inside a character leaves up to three of its bytes, as stray ones.
  const [strays] = LAST_BYTES_OF_A_CHARACTER.exec(bytes)!;
  const taken = textOf(whole.bytes.slice(0, from + strays.length));
  const text = textOf(strays) + whole.text.slice(taken.length);
  recent.add(text, { text, bytes: whole.isAscii ? text : bytes, isAscii: whole.isAscii });
  return text;
}

/** The text with the same bytes in which every byte past ASCII is a stray one. `mended` undoes it. */
export function strayBytesOf(text: string): string {
  return bytesOf(text).replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(ESCAPE + byte.charCodeAt(0)));
}

/** The usual case, which is quicker to see than to look up. */
function isShortAscii(text: string): boolean {
  return text.length < LONG && isAscii(text);
}

function encode(text: string): string {
  if (!NodeBuffer) return Array.from(encodeText(text), (byte) => String.fromCharCode(byte)).join('');
  if (!text.isWellFormed()) return NodeBuffer.from(encodeText(text)).toString('latin1');
  if (3 * text.length > SCRATCH_SIZE) return NodeBuffer.from(text).toString('latin1');
  scratch ??= NodeBuffer.alloc(SCRATCH_SIZE);
  return scratch.toString('latin1', 0, scratch.write(text));
}

function decode(bytes: string): string {
  if (!NodeBuffer) return decodeText(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  if (bytes.length > SCRATCH_SIZE) return decodeText(NodeBuffer.from(bytes, 'latin1'));
  scratch ??= NodeBuffer.alloc(SCRATCH_SIZE);
  const size = scratch.write(bytes, 'latin1');
  const text = scratch.toString('utf8', 0, size);
  return text.includes('\ufffd') ? decodeText(scratch.subarray(0, size)) : text;
}
