/** Words that differ, and that no English text has. */
export const word = (index) => `${(Math.imul(index + 1, 2654435761) >>> 0).toString(36)}q`;
export const words = (count) => Array.from({ length: count }, (_, index) => word(index));

/** The sources, with `text` in them, of the RegExps that the block runs. */
export function regExpsRunBy(block, text) {
  const spy = jest.spyOn(RegExp.prototype, 'exec');
  block();
  const sources = new Set(spy.mock.contexts.map(({ source }) => source));
  spy.mockRestore();
  return [...sources].filter((source) => source.includes(text));
}

/** A pattern that is new runs on the matcher. Reading `native` moves it to a RegExp, as long use would. */
export function settled(pattern) {
  if (!pattern.native) throw new Error(`No RegExp can run ${pattern}`);
  return pattern;
}
