import { isMainThread } from 'node:worker_threads';

type Method = (...args: unknown[]) => unknown;

/**
 * A method of lmdb's addon aborts the whole process if it is called after its worker was told to terminate. Optimized
 * code may make many calls before it looks for such an order, but `JSON.stringify` always looks, and makes no system call.
 */
export function lookForTerminationIn<T extends object>(native: T): T {
  if (isMainThread) return native;
  const methods = Object.getPrototypeOf(native) as Record<string, Method>;
  for (const name of Object.getOwnPropertyNames(methods)) {
    if (name === 'constructor') continue;
    const value: Method = (...args) => {
      JSON.stringify(null);
      return methods[name].apply(native, args);
    };
    Object.defineProperty(native, name, { value, writable: true, configurable: true });
  }
  return native;
}
