/**
 * @internal Tells a callback of each entry that has left a cache, even if it throws for one: it may be releasing
 * resources.
 */
export function reportEach<K, V>(
  callback: ((key: K, value: V) => unknown) | undefined,
  entries: readonly (readonly [K, V])[],
): void {
  const errors = [];
  for (const [key, value] of entries) {
    try {
      callback?.(key, value);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}
