import { nameOf } from './errors';
import type { Variable } from './registry';

interface Options {
  breakLength?: number;
  maxArrayLength?: number | null;
  stylize(text: string, style: string): string;
}

/** What Node passes to an object that prints itself. */
export type InspectCall = [
  depth: number | null,
  options: Options,
  inspect: (value: unknown, options: object) => string,
];

export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** Gives the items of a variable as text, with `print` for the values in them. */
type ReadItems = (print: (value: unknown) => string) => string[];

const printing = new Set<object>();

/**
 * Prints `Name { item, item }`, or the same in square brackets. Handing Node a copy to print would be shorter, but a
 * copy of a hash puts integer-like keys first.
 */
export function format(
  variable: Variable,
  [open, close]: '{}' | '[]',
  [depth, options, inspect]: InspectCall,
  readItems: ReadItems,
): string {
  const name = variable.tied && nameOf(variable.tied);
  if (printing.has(variable)) return options.stylize('[Circular]', 'special');
  if ((depth ?? 0) < 0) return options.stylize(`[${name ?? (open === '[' ? 'Array' : 'Object')}]`, 'special');
  const print = (value: unknown) => inspect(value, { ...options, depth: depth === null ? null : depth - 1 });
  let items: string[];
  printing.add(variable);
  try {
    items = readItems(print);
  } catch (error) {
    // A handler need not be able to list itself, and logging it must not stop the program.
    items = [`<${String(error)}>`];
  } finally {
    printing.delete(variable);
  }
  const start = name ? `${name} ${open}` : open;
  if (items.length === 0) return start + close;
  const oneLine = `${start} ${items.join(', ')} ${close}`;
  if (oneLine.length <= (options.breakLength ?? 80) && !oneLine.includes('\n')) return oneLine;
  return `${start}\n${items.join(',\n')}`.replaceAll('\n', '\n  ') + `\n${close}`;
}
