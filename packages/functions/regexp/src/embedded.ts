import { byteLength, textOf } from '@perltie/text/internal';
import { namedGroups } from './engine';
import { remember, scoped } from './last-match';
import { Match } from './match';
import type { Embedded } from './syntax/tree';

/** `(?{ code })`: it gets the match so far. Its result counts only as the condition of `(?(${code})yes|no)`. */
export type Code = (soFar: Match) => unknown;

/** While the code runs, `lastMatch` is the match so far. */
export function codeNode(code: Code): Embedded {
  return {
    kind: 'code',
    run: (found, names) =>
      scoped(() => {
        const reader = { indicesOf: () => found.indices!, groupsOf: () => namedGroups(found, names) };
        remember(found, reader);
        return code(new Match(found, reader));
      }),
  };
}

/** The functions and tokens of a pattern that reads bytes. They go on getting text. */
export function embeddedInBytes(embedded: ReadonlyMap<number, Embedded>): ReadonlyMap<number, Embedded> {
  return embedded.size === 0 ? embedded : new Map(Array.from(embedded, ([number, node]) => [number, inBytes(node)]));
}

function inBytes(node: Embedded): Embedded {
  if (node.kind === 'code') {
    return {
      kind: 'code',
      run: (found, names) => node.run(Object.assign(found, { searched: 'bytes' as const }), names),
    };
  }
  const lengthAt = (bytes: string, at: number) => {
    const rest = textOf(bytes.slice(at));
    const length = node.lengthAt(rest, 0);
    return length && byteLength(rest.slice(0, length));
  };
  return { kind: 'token', lengthAt };
}
