import { Pattern, qr, type RequiredText } from '@perltie/regexp';
import type { PatternKey, Tester } from './keys';

/** `^`, and as much plain ASCII as no quantifier applies to. It reads the same in both syntaxes. */
const PREFIX = /^\^((?:[\w !"%&',/:;<=>@`~-]|\\[./?-])+)(?![*+?{]|\(\?#)/;

const MAX_SHARED = 500;
/** A longer rest is not kept for other routes, which bounds the memory. */
const LONGEST_SHARED = 200;
const shared = new Map<string, Rest>();

/**
 * A tester for a pattern such as `^/key17/(\d+)$`, which compares the prefix and then runs the rest. Routes tend to end
 * alike, so a thousand of them compile one RegExp between them, and it stays in the processor's cache.
 */
export function routeTester(pattern: PatternKey, required: RequiredText[]): Tester | undefined {
  const { source, flags } = pattern;
  const [taken, escaped] = PREFIX.exec(source) ?? [];
  // No text is required at the start if there is a `|` further on.
  if (!taken || /[imx]/.test(flags) || !required[0]?.atStart) return undefined;
  const rest = (pattern instanceof Pattern ? perlRest : nativeRest)(source.slice(taken.length), flags);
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

function perlRest(source: string, flags: string): Rest | undefined {
  const rest = qr(`\\G${source}`, flags);
  // What only the matcher runs, such as `(?R)`, may depend on the part that was cut off.
  return rest.native ? rest : undefined;
}

function nativeRest(source: string, given: string): Rest | undefined {
  if (source.length > LONGEST_SHARED) return undefined;
  const flags = `${given.replace(/[dgy]/g, '')}y`;
  const key = `${flags}/${source}`;
  if (!shared.has(key)) {
    if (shared.size === MAX_SHARED) shared.clear();
    const regexp = new RegExp(source, flags);
    shared.set(key, {
      test(subject, at) {
        regexp.lastIndex = at;
        return regexp.test(subject);
      },
    });
  }
  return shared.get(key)!;
}
