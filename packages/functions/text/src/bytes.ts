/// <reference lib="es2024.string" />

// A Perl script that decodes nothing holds a string as one character for each byte. Such a string is called `bytes` here:
// `'é'` is text, and its bytes are `'\xc3\xa9'`. Any function of characters works on bytes when it is given them.
import { BEYOND_LATIN1 } from './latin1';
import { LONG, RecentTexts } from './recent';
import { NodeBuffer, SCRATCH_SIZE, scratchBuffer } from './scratch';
import { decodeText, encodeText, ESCAPE } from './utf8';

/** Up to this length, a loop reads a text in less time than it takes to call a RegExp. */
const LONGEST_WORD = 12;

const ONLY_ASCII = /^[\0-\x7f]*$/;
const HIGH_BYTES = /[\x80-\xff]+/g;
const LAST_BYTES_OF_A_CHARACTER = /^[\x80-\xbf]{0,3}/;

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
  if (NodeBuffer && text.length >= LONG) return NodeBuffer.byteLength(text) === text.length;
  if (text.length > LONGEST_WORD) return ONLY_ASCII.test(text);
  for (let unit = 0; unit < text.length; unit++) if (text.charCodeAt(unit) >= 0x80) return false;
  return true;
}

/** A text's bytes: `'é'` gives `'\xc3\xa9'`, and the stray byte `'\udce9'` gives `'\xe9'`. */
export function bytesOf(text: string): string {
  return isShortAscii(text) ? text : recent.get(text).bytes;
}

/** How many bytes a text has. */
export function byteLength(text: string): number {
  if (isShortAscii(text)) return text.length;
  return NodeBuffer && text.length < LONG && text.isWellFormed() ? NodeBuffer.byteLength(text) : bytesOf(text).length;
}

/** The text that has these bytes. A character past 255 is no byte, and stays as it is. */
export function textOf(bytes: string): string {
  if (isAscii(bytes)) return bytes;
  return BEYOND_LATIN1.test(bytes) ? bytes.replace(HIGH_BYTES, decode) : decode(bytes);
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
  const scratch = scratchBuffer();
  return scratch.toString('latin1', 0, scratch.write(text));
}

function decode(bytes: string): string {
  if (!NodeBuffer) return decodeText(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  if (bytes.length > SCRATCH_SIZE) return decodeText(NodeBuffer.from(bytes, 'latin1'));
  const scratch = scratchBuffer();
  const size = scratch.write(bytes, 'latin1');
  const text = scratch.toString('utf8', 0, size);
  return text.includes('\ufffd') ? decodeText(scratch.subarray(0, size)) : text;
}
