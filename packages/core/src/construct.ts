import { atOnce } from './dispatch';
import { nameOf, show, typeError } from './errors';
import { type KindName, KINDS } from './kinds';
import { isReference } from './registry';

type Members = Record<string, unknown>;

/** Perl's `Handler->TIEHASH(@args)`: the static method if there is one, else the constructor, else the object itself. */
export function construct(kind: KindName, Handler: unknown, args: unknown[]): object {
  if (!isReference(Handler)) {
    throw typeError('ERR_BAD_HANDLER', `A handler is a class or an object of methods; got ${show(Handler)}`);
  }
  const { maker } = KINDS[kind];
  const make = (Handler as Members)[maker];
  if (typeof make === 'function') {
    const made = atOnce(Handler, maker, make.apply(Handler, args) as unknown);
    if (isReference(made)) return made;
    throw typeError('ERR_BAD_HANDLER', `${maker} must return the handler object; got ${show(made)}`);
  }
  if (typeof Handler === 'function') {
    // Checked before too, since a constructor may open a file, or fail on arguments that were meant for another.
    checkKind(kind, Handler, (Handler.prototype ?? {}) as object);
    return checkKind(kind, Handler, Reflect.construct(Handler, args) as object);
  }
  checkKind(kind, Handler, Handler);
  if (args.length > 0) throw typeError('ERR_BAD_HANDLER', `A handler object with no ${maker} takes no arguments`);
  return Handler;
}

/** Refuses a handler that shows signs of another kind of variable, and none of this one. */
function checkKind(wanted: KindName, Handler: object, handler: object): object {
  const kinds = (Object.keys(KINDS) as KindName[]).filter(
    (kind) =>
      (handler as Members).TIE_KIND === kind ||
      typeof (Handler as Members)[KINDS[kind].maker] === 'function' ||
      KINDS[kind].methods.some((method) => typeof (handler as Members)[method] === 'function'),
  );
  if (kinds.length === 0 || kinds.includes(wanted)) return handler;
  const { noun, usage } = KINDS[kinds[0]];
  throw typeError('ERR_BAD_HANDLER', `${nameOf(handler)} ties ${noun}, not ${KINDS[wanted].noun}: write ${usage}`);
}
