/** Node's `process`. A browser has none, or a bundler's stand-in. */
export function host(): NodeJS.Process | undefined {
  const found = globalThis.process as Partial<NodeJS.Process> | undefined;
  return found?.getBuiltinModule ? (found as NodeJS.Process) : undefined;
}
