type Listener = (method: string, args: unknown[]) => void;
type Method = (...args: unknown[]) => unknown;

/** What core tells of a variable as it is tied. */
interface Variable {
  kind: string;
}

const WRITES = new Set('STORE DELETE CLEAR STORESIZE PUSH POP SHIFT UNSHIFT SPLICE PRINT PRINTF'.split(' '));

/** The function that core calls for each handler that it is given. Operations then go to what it returns. */
export function tracingHook(listener: Listener): (handler: object, variable: Variable) => object {
  // One for each handler, since core keeps some state by handler.
  const standIns = new WeakMap<object, object>();
  return (handler, { kind }) => {
    const made = standIns.get(handler) ?? standIn(handler, (method, args) => report(method, args, kind, listener));
    standIns.set(handler, made);
    return made;
  };
}

/** Tells of a call as the writes that Perl would make. */
function report(method: string, args: unknown[], kind: string, listener: Listener): void {
  if (WRITES.has(method)) return listener(method, args);
  if (method === 'RESTORE') return listener('STORE', args);
  if (method !== 'ASSIGN') return;
  listener('CLEAR', []);
  (args[0] as unknown[]).forEach((item, index) =>
    listener('STORE', kind === 'array' ? [index, item] : (item as unknown[])),
  );
}

/** Looks like the handler to core, and calls its methods with the handler itself as `this`. */
function standIn(handler: object, listener: Listener): object {
  // The target is not the handler, since a Proxy of a frozen object may not answer with other functions.
  return new Proxy(
    {},
    {
      getPrototypeOf: () => Reflect.getPrototypeOf(handler),
      has: (_, name) => name in handler,
      getOwnPropertyDescriptor(_, name) {
        const descriptor = Reflect.getOwnPropertyDescriptor(handler, name);
        return descriptor && { ...descriptor, configurable: true };
      },
      get(_, name) {
        // With DIRECT, core would go straight to the handler's Map.
        const member: unknown = name === 'DIRECT' ? undefined : Reflect.get(handler, name);
        if (typeof member !== 'function' || name === 'constructor') return member;
        return (...args: unknown[]) => {
          listener(String(name), args);
          return (member as Method).apply(handler, args);
        };
      },
    },
  );
}
