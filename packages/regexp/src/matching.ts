import { subjectOf } from './arguments';
import { endOf, type Engine } from './engine';
import { remember } from './last-match';
import { type Match, matchOf } from './match';
import { isLongLatin1 } from './native/wide';
import { engineFor, type PatternLike } from './qr';

/** `$subject =~ $pattern`: the first match, or `null`. */
export function match(subject: string | number, pattern: PatternLike): Match | null {
  const text = subjectOf('match', subject);
  const engine = engineFor('match', pattern, text);
  const found = engine.first(text);
  if (found === null) return null;
  remember(found, engine);
  return matchOf(found, engine);
}

/** `while ($subject =~ /$pattern/g)`: each match in turn, found when it is asked for. `\G` is the end of the last. */
export function matchAll(subject: string | number, pattern: PatternLike): Generator<Match, void, undefined> {
  const text = subjectOf('matchAll', subject);
  return matches(text, engineFor('matchAll', pattern, text));
}

function* matches(subject: string, engine: Engine): Generator<Match, void, undefined> {
  const isLatin1 = isLongLatin1(subject);
  let found = engine.next(subject, 0, false, isLatin1);
  while (found) {
    remember(found, engine);
    yield matchOf(found, engine);
    found = engine.next(subject, endOf(found), found[0] === '', isLatin1);
  }
}
