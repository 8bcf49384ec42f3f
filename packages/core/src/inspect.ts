interface Options {
  breakLength?: number;
  stylize(text: string, style: string): string;
}

/** What Node passes to an object that prints itself. */
export type InspectCall = [
  depth: number | null,
  options: Options,
  inspect: (value: unknown, options: object) => string,
];

export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

const printing = new Set<object>();

/**
 * Prints `Name { key: value }`. Handing Node a copy to print would be shorter, but a copy puts integer-like keys first.
 */
export function format(
  owner: object,
  name: string,
  readEntries: () => [key: string, value: unknown][],
  [depth, options, inspect]: InspectCall,
): string {
  if (printing.has(owner)) return options.stylize('[Circular]', 'special');
  if (depth !== null && depth < 0) return options.stylize(`[${name || 'Object'}]`, 'special');
  const inner = { ...options, depth: depth === null ? null : depth - 1 };
  let lines: string[];
  printing.add(owner);
  try {
    lines = readEntries().map(
      ([key, value]) => `${/^[a-z_]\w*$/i.test(key) ? key : inspect(key, inner)}: ${inspect(value, inner)}`,
    );
  } catch (error) {
    // A handler need not be able to list itself, and logging it must not stop the program.
    lines = [`<${String(error)}>`];
  } finally {
    printing.delete(owner);
  }
  const open = name ? `${name} {` : '{';
  if (lines.length === 0) return `${open}}`;
  const oneLine = `${open} ${lines.join(', ')} }`;
  if (oneLine.length <= (options.breakLength ?? 80) && !oneLine.includes('\n')) return oneLine;
  return `${open}\n${lines.join(',\n')}`.replaceAll('\n', '\n  ') + '\n}';
}
