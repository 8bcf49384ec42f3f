import { isFunction } from '../guards';

/** The handlers that variables have been tied to. */
const tiedHandlers = new WeakSet<object>();
/** What `tie` was given, while it is making a handler from that. */
let beingTied: unknown;

/**
 * Whether an object is the handler of a tied variable: Perl's `$self`. The hash functions reach the fields of that, so
 * that `$self->{reads}++` in a handler is `inc(this, 'reads')`.
 */
export function isSelf(object: object): boolean {
  if (tiedHandlers.has(object)) return true;
  return isFunction(beingTied) && Reflect.getPrototypeOf(object) === beingTied.prototype;
}

/** Runs `tie`, which gives the handler that it made from `Handler`, so that `isSelf` knows that handler. */
export function noteTie(Handler: unknown, tie: () => object): void {
  const outer = beingTied;
  beingTied = Handler;
  try {
    tiedHandlers.add(tie());
  } finally {
    beingTied = outer;
  }
}
