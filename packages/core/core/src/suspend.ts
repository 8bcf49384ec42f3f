import type { Binding } from './binding';

/** Makes a variable an untied one over other `contents`, until the function that it returns is called. */
export function suspend<H extends object, C>(binding: Binding<H> & { contents: C }, contents: C, plain: H): () => void {
  const outer = { contents: binding.contents, plain: binding.plain };
  const { tied, exitTask } = binding;
  Object.assign(binding, { contents, plain }).route();
  return () => Object.assign(binding, outer).replace(tied, exitTask);
}
