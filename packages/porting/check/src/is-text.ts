/** Stores and other binary files have NUL bytes, and text has none. */
export function isText(contents: Uint8Array): boolean {
  return !contents.includes(0);
}
