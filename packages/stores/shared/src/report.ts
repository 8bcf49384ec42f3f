import { inspect, isDeepStrictEqual } from 'node:util';
import type { CacheContents } from './whole-cache';

/** What a terminal would obey and not show: control characters, line separators and changes of direction. */
const CONTROLS = /(?!\n)[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

const IN_FULL = { depth: null, maxArrayLength: null, maxStringLength: null };

const asInJson = (control: string) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;

/**
 * Escapes every control character but the line feed, by default in a way that leaves JSON valid.
 * @internal
 */
export function escapeControls(text: string, escape?: (control: string) => string): string {
  // `texts.map(escapeControls)` passes an index here.
  return text.replace(CONTROLS, typeof escape === 'function' ? escape : asInJson);
}

/**
 * A cache, for a person to read.
 * @internal
 */
export function describeCache({ key, size, entries }: CacheContents): string {
  const lines = [`IPC_KEY: ${JSON.stringify(key)}`, `ELEMENTS: ${entries.length}`, `TOTAL SIZE: ${size} bytes`];
  entries.forEach((entry, index) => {
    if (entry.namespace !== (entries[index - 1]?.namespace ?? ''))
      lines.push('', `NAMESPACE: ${JSON.stringify(entry.namespace)}`);
    lines.push('', `KEY: ${JSON.stringify(entry.key)}`, inspect(entry.value, IN_FULL).replace(/^/gm, '  '));
  });
  return escapeControls(`${lines.join('\n')}\n`);
}

/**
 * A cache, for `JSON.stringify`. A value that JSON would change is given as `text`, in place of `value`.
 * @internal
 */
export function cacheAsJson({ entries, ...summary }: CacheContents): object {
  const exactly = (value: unknown) => (survivesJson(value) ? { value } : { text: inspect(value, IN_FULL) });
  return { ...summary, entries: entries.map(({ value, ...entry }) => ({ ...entry, ...exactly(value) })) };
}

function survivesJson(value: unknown): boolean {
  try {
    return isDeepStrictEqual(JSON.parse(JSON.stringify(value)), value);
  } catch {
    return false;
  }
}
