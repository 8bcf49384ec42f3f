import { kindOf, PerltieError, str } from '@perltie/core';

/** What `print` writes for its arguments. */
export function textOf(items: readonly unknown[]): string {
  let text = '';
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    text += typeof item === 'string' ? item : converted(item);
  }
  return text;
}

/** The items, with those of each array in its place. */
export function flattened(items: readonly unknown[]): readonly unknown[] {
  // Unlike `flat`, this keeps the holes of an array, which `printf` must count.
  return items.some(Array.isArray)
    ? items.flatMap((item) => (Array.isArray(item) ? Array.from<unknown>(item) : [item]))
    : items;
}

/** Refuses the ports of `print @lines` and `print $fh $text` that would print something else. */
function converted(item: unknown): string {
  if (Number.isSafeInteger(item)) return String(item);
  if (typeof item !== 'object') return str(item);
  if (Array.isArray(item)) {
    throw new PerltieError('ERR_BAD_ARGUMENT', 'print takes items, not an array: write print(...array)');
  }
  if (kindOf(item) === 'handle') {
    throw new PerltieError('ERR_BAD_ARGUMENT', 'print takes no handle as an argument: write fh.print(...)');
  }
  if (ArrayBuffer.isView(item)) {
    const message = "print takes text, not bytes: print buffer.toString('latin1') to a :raw handle";
    throw new PerltieError('ERR_BAD_ARGUMENT', message);
  }
  return str(item);
}
