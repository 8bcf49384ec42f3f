const MOST_KEPT = 512;
const LONGEST_KEPT = 4096;

/** Keeps what `parse` makes of each text, within bounds: a program uses a few formats or lists many times. */
export function remember<T>(parse: (text: string) => T): (text: string) => T {
  const kept = new Map<string, T>();
  return (text) => {
    if (text.length > LONGEST_KEPT) return parse(text);
    let parsed = kept.get(text);
    if (parsed === undefined) {
      parsed = parse(text);
      if (kept.size === MOST_KEPT) kept.clear();
      kept.set(text, parsed);
    }
    return parsed;
  };
}
