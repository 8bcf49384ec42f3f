import { Pattern, qr, type RequiredText } from '@perltie/regexp';
import { byteQr } from '@perltie/regexp/internal';
import { BoundedCache } from '@perltie/text/internal';
import type { PatternKey, Tester } from './keys';

/** `^`, and as much plain ASCII as no quantifier applies to. It reads the same in both syntaxes. */
const PREFIX = /^\^((?:[\w !"%&',/:;<=>@`~-]|\\[./?-])+)(?![*+?{]|\(\?#)/;

/** The rests of native routes, by flags and source: at most 500 of them, with 100,000 characters in all. */
const shared = /* @__PURE__ */ new BoundedCache<Rest>(500, 100_000);

/**
 * A tester for a pattern such as `^/key17/(\d+)$`, which compares the prefix and then runs the rest. Routes tend to end
 * alike, so a thousand of them compile one RegExp between them, and it stays in the processor's cache.
 */
export function routeTester(pattern: PatternKey, required: RequiredText[]): Tester | undefined {
  const { source, flags } = pattern;
  const [taken, escaped] = PREFIX.exec(source) ?? [];
  // No text is required at the start if there is a `|` further on.
  if (!taken || /[imx]/.test(flags) || !required[0]?.atStart) return undefined;
  const tail = source.slice(taken.length);
  const rest = pattern instanceof Pattern ? perlRest(tail, pattern) : nativeRest(tail, flags);
  return rest && new Route(escaped.replaceAll('\\', ''), rest);
}

/** Matches the rest of a pattern, at an index of the subject and nowhere else. */
interface Rest {
  test(subject: string, at: number): boolean;
}

class Route implements Tester {
  constructor(
    private readonly prefix: string,
    private readonly rest: Rest,
  ) {}

  test(subject: string): boolean {
    return subject.startsWith(this.prefix) && this.rest.test(subject, this.prefix.length);
  }
}

function perlRest(source: string, { flags, readsBytes }: Pattern): Rest | undefined {
  const rest = (readsBytes ? byteQr : qr)(`\\G${source}`, flags);
  // What only the matcher runs, such as `(?R)`, may depend on the part that was cut off.
  return rest.native ? rest : undefined;
}

function nativeRest(source: string, given: string): Rest {
  const flags = `${given.replace(/[dgy]/g, '')}y`;
  const key = `${flags}/${source}`;
  const known = shared.get(key);
  if (known) return known;
  const regexp = new RegExp(source, flags);
  const rest: Rest = {
    test(subject, at) {
      regexp.lastIndex = at;
      return regexp.test(subject);
    },
  };
  shared.set(key, rest);
  return rest;
}
