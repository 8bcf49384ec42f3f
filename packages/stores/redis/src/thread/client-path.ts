import { isAbsolute } from 'node:path';

/** Finds the redis package from where this code is, which in a bundled application is the bundle. */
export function findClient(): string {
  // Tools that trace a program's files look for this call. Some bundlers replace it with an id of their own, or drop it.
  const found: unknown = typeof require.resolve === 'function' && require.resolve('redis');
  if (typeof found === 'string' && isAbsolute(found)) return found;
  return process.getBuiltinModule('node:module').createRequire(__filename).resolve('redis');
}
