import { PerltieError } from '@perltie/core';

/**
 * @internal Loads an optional peer with `load`, which is `() => require(name)`. If it is missing, says how to install
 * it.
 */
export function loadPeer<T>(user: string, name: string, load: () => T): T {
  try {
    return load();
  } catch (cause) {
    const { code, message } = cause as { code?: string; message: string };
    // In an ES module bundle, `require` is esbuild's stand-in, which only throws.
    if (message.startsWith('Dynamic require of')) {
      return loadPeer(user, name, () => process.getBuiltinModule('node:module').createRequire(__filename)(name) as T);
    }
    if (code !== 'MODULE_NOT_FOUND' || !message.includes(`'${name}'`)) throw cause;
    throw new PerltieError('ERR_MISSING_PEER', `${user} needs the ${name} package: npm install ${name}`, { cause });
  }
}
