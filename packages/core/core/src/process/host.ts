/** Node's `process`. A browser has none, or a bundler's stand-in. */
export function host(): NodeJS.Process | undefined {
  const found = globalThis.process as Partial<NodeJS.Process> | undefined;
  return found?.getBuiltinModule ? (found as NodeJS.Process) : undefined;
}

/** Loaded only when it is needed, since that takes several milliseconds. */
export const childProcesses = (): typeof import('node:child_process') => process.getBuiltinModule('node:child_process');
