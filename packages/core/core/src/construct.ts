import { atOnce } from './dispatch';
import { nameOf, refuseHandler, show } from './errors';
import { isFunction, isReference } from './guards';
import { type KindName, KINDS, nounOf } from './kinds';

type Members = Record<string, unknown>;

/**
 * @internal Perl's `Handler->TIEHASH(@args)`: the static method if there is one, else the constructor, else the object
 * itself.
 */
export function construct(kind: KindName, Handler: unknown, args: unknown[]): object {
  if (!isReference(Handler)) refuseHandler(`A handler is a class or an object of methods; got ${show(Handler)}`);
  const { maker } = KINDS[kind];
  const make = (Handler as Members)[maker];
  if (isFunction(make)) {
    const made = atOnce(Handler, maker, make.apply(Handler, args));
    return isReference(made) ? made : refuseHandler(`${maker} must return the handler object; got ${show(made)}`);
  }
  if (isFunction(Handler)) {
    // Checked before too, since a constructor may open a file, or fail on arguments that were meant for another.
    checkKind(kind, Handler, (Handler.prototype ?? {}) as object);
    return checkKind(kind, Handler, Reflect.construct(Handler, args) as object);
  }
  checkKind(kind, Handler, Handler);
  return args.length > 0 ? refuseHandler(`A handler object with no ${maker} takes no arguments`) : Handler;
}

/** Refuses a handler that shows signs of another kind of variable, and none of this one. */
function checkKind(wanted: KindName, Handler: object, handler: object): object {
  const showsSignsOf = (kind: KindName) =>
    (handler as Members).TIE_KIND === kind ||
    isFunction((Handler as Members)[KINDS[kind].maker]) ||
    KINDS[kind].methods.some((method) => isFunction((handler as Members)[method]));
  if (showsSignsOf(wanted)) return handler;
  const shown = (Object.keys(KINDS) as KindName[]).find(showsSignsOf);
  if (!shown) return handler;
  refuseHandler(`${nameOf(handler)} ties ${nounOf(shown)}, not ${nounOf(wanted)}: write ${KINDS[shown].usage}`);
}
