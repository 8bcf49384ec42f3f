import { tie, untie } from '@perltie/core';
import { IPCCache, SharedCache, type Store } from '@perltie/shared';

/** One of the stores, as the suite in `suite/` needs it. Each test finds it empty. */
export interface Backend {
  /** The handler of a plain hash on this store, and its arguments. */
  hashSpec(name: string): [Handler: new (...args: never) => object, ...args: unknown[]];
  store(): Store | undefined;
  /** Code for a child process that defines `hashSpec` and `store` likewise. */
  script(): string;
  /** The arguments that point the command at this store. */
  flags(): string[];
}

/** Ties hashes that are untied after each test. */
export function useTies() {
  const hashes: object[] = [];
  afterEach(() => hashes.splice(0).forEach((hash) => untie(hash)));
  return (Handler, ...args) => {
    const hash = tie({}, Handler, ...args);
    hashes.push(hash);
    return hash;
  };
}

export function useHandlers(backend: Backend) {
  const open = useTies();
  const callbacks = { load_callback: () => undefined, validate_callback: () => true };
  return {
    open,
    hash: (name = 'hash') => open(...backend.hashSpec(name)),
    ipcCache: (options = {}) => open(IPCCache, { store: backend.store(), ...options }),
    sharedCache: (options = {}) =>
      open(SharedCache, { ipc_key: 'KEY', store: backend.store(), ...callbacks, ...options }),
  };
}
