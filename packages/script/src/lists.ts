/** Perl's one flat list of arguments: an array among them stands for its items. */
export function flattened(args: unknown[]): unknown[] {
  return args.some(Array.isArray)
    ? args.flatMap((arg) => (Array.isArray(arg) ? [...(arg as unknown[])] : [arg]))
    : args;
}
