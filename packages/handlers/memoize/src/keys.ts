import { isReference } from '@perltie/core';

const SEPARATOR = '\x1c';
/** Starts the text of any argument that Perl's key could not tell from another. */
export const ESCAPE = '\x1d';

const identities = /* @__PURE__ */ new WeakMap<WeakKey, string>();
let identityCount = 0;
let thisProcess: string | undefined;

/** The key of an argument list in a user's hash: Perl's own for strings and numbers, and never another list's. */
export function keyOf(args: readonly unknown[]): string {
  if (args.length === 1) return textOf(args[0]);
  return args.length === 0 ? ESCAPE : args.map(textOf).join(SEPARATOR);
}

function textOf(argument: unknown): string {
  if (typeof argument === 'string') {
    return argument.includes(SEPARATOR) || argument.includes(ESCAPE) ? ESCAPE + JSON.stringify(argument) : argument;
  }
  if (typeof argument === 'number') return Object.is(argument, -0) ? `${ESCAPE}-0` : String(argument);
  if (typeof argument === 'bigint') return `${ESCAPE}${argument}n`;
  if (isReference(argument)) return identityOf(argument);
  if (typeof argument !== 'symbol') return ESCAPE + String(argument);
  const name = Symbol.keyFor(argument);
  return name === undefined ? identityOf(argument) : `${ESCAPE}@${JSON.stringify(name)}`;
}

/** The random part keeps another process, sharing the hash, from taking its own third object for ours. */
function identityOf(thing: WeakKey): string {
  let identity = identities.get(thing);
  if (identity === undefined) {
    thisProcess ??= Array.from(crypto.getRandomValues(new Uint32Array(3)), (word) => word.toString(36)).join('-');
    identities.set(thing, (identity = `${ESCAPE}#${thisProcess}:${++identityCount}`));
  }
  return identity;
}
