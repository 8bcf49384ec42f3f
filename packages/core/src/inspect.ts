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
  owner: object,
  name: string,
  brackets: '{}' | '[]',
  readItems: ReadItems,
  [depth, options, inspect]: InspectCall,
): string {
  if (printing.has(owner)) return options.stylize('[Circular]', 'special');
  if (depth !== null && depth < 0) {
    return options.stylize(`[${name || (brackets === '[]' ? 'Array' : 'Object')}]`, 'special');
  }
  const inner = { ...options, depth: depth === null ? null : depth - 1 };
  let items: string[];
  printing.add(owner);
  try {
    items = readItems((value) => inspect(value, inner));
  } catch (error) {
    // A handler need not be able to list itself, and logging it must not stop the program.
    items = [`<${String(error)}>`];
  } finally {
    printing.delete(owner);
  }
  const open = name ? `${name} ${brackets[0]}` : brackets[0];
  const close = brackets[1];
  if (items.length === 0) return open + close;
  const oneLine = `${open} ${items.join(', ')} ${close}`;
  if (oneLine.length <= (options.breakLength ?? 80) && !oneLine.includes('\n')) return oneLine;
  return `${open}\n${items.join(',\n')}`.replaceAll('\n', '\n  ') + `\n${close}`;
}
