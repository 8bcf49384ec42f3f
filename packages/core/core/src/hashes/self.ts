// The handler of a tied hash is Perl's `$self`. The hash functions reach its fields, and not its entries, so that
// `$self->{reads}++` in a handler is `inc(this, 'reads')`.
import { nameOf, refuseHandler } from '../errors';
import { Given } from '../marks';
import { registry } from '../registry';

/** How many hashes are tied to a handler. It is a private field of the handler, which is cheaper than a WeakMap. */
class Ties extends Given {
  /** A frozen or sealed handler may not take a field, so its count is kept apart. */
  static readonly #apart = new WeakMap<object, Ties>();
  #count = 0;

  static add(handler: object, change: 1 | -1): number {
    let ties = Ties.#of(handler);
    if (!ties && !Object.isExtensible(handler)) Ties.#apart.set(handler, (ties = new Ties({})));
    return ((ties ?? new Ties(handler)).#count += change);
  }

  static any(handler: object): boolean {
    const ties = Ties.#of(handler);
    return ties !== undefined && ties.#count > 0;
  }

  static #of(handler: object): Ties | undefined {
    return #count in handler ? handler : Ties.#apart.get(handler);
  }
}

/** A `tie` whose constructor or TIEHASH is still running, so that its handler has not been returned yet. */
interface Making {
  prototype: unknown;
  args: unknown[];
  /** The first instance of the class to turn up that is not among the arguments. */
  first?: object;
  /** The instances that the hash functions have been used on. */
  asked?: Set<object>;
}

let making: Making | undefined;

/** Whether an object is the handler of a tied hash, or the one that `tie` is making. */
export function isSelf(object: object): boolean {
  if (Ties.any(object)) return true;
  if (!making || !noteInstance(object)) return false;
  (making.asked ??= new Set()).add(object);
  return object === making.first;
}

/** Tells `tie` of an object that may be the handler which it is making. Returns whether it may. */
export function noteInstance(object: object): boolean {
  if (!making || Reflect.getPrototypeOf(object) !== making.prototype || making.args.includes(object)) return false;
  making.first ??= object;
  return true;
}

/** Runs `make`, which makes a handler from `Handler`. If `isSelf` was wrong about an object meanwhile, it refuses. */
export function whileMaking(Handler: unknown, args: unknown[], make: () => object): object {
  if (typeof Handler !== 'function') return make();
  const outer = making;
  const current: Making = (making = { prototype: Handler.prototype, args, first: undefined, asked: undefined });
  try {
    const handler = make();
    const { first, asked } = current;
    if (!asked || first === handler || !(asked.has(first!) || asked.has(handler))) return handler;
    return refuseHandler(
      `${nameOf(Handler)}: tie cannot tell the new handler from another that it uses as a hash; pass that as an argument`,
    );
  } finally {
    making = outer;
    if (current.asked) forgetFields(current.first!);
  }
}

/** Counts one more hash as tied to a handler, or one fewer. */
export function countTie(handler: object, change: 1 | -1): void {
  if (Ties.add(handler, change) === 0) forgetFields(handler);
}

/** Drops the state that the hash functions kept while they were taking an object for a hash of its fields. */
function forgetFields(object: object): void {
  registry.keptHashes?.delete(object);
}
