import { subjectOf } from './arguments';
import { remember } from './last-match';
import { type Match, matchOf } from './match';
import { patternFor, type PatternLike } from './qr';
import { Search } from './search';

/** `$subject =~ $pattern`: the first match, or `null`. */
export function match(subject: string | number, pattern: PatternLike): Match | null {
  return firstMatch(subject, pattern, false);
}

/** `while ($subject =~ /$pattern/g)`: each match in turn, found when it is asked for. `\G` is the end of the last. */
export function matchAll(subject: string | number, pattern: PatternLike): Generator<Match, void, undefined> {
  return allMatches(subject, pattern, false);
}

export function firstMatch(subject: unknown, pattern: PatternLike, readsBytes: boolean): Match | null {
  const text = subjectOf('match', subject);
  const search = new Search(patternFor('match', pattern, readsBytes), text);
  const found = search.first();
  if (found === null) return null;
  remember(found, search.engine);
  return matchOf(found, search.engine);
}

export function allMatches(
  subject: unknown,
  pattern: PatternLike,
  readsBytes: boolean,
): Generator<Match, void, undefined> {
  const text = subjectOf('matchAll', subject);
  return matches(new Search(patternFor('matchAll', pattern, readsBytes), text));
}

function* matches(search: Search): Generator<Match, void, undefined> {
  for (let found = search.next(0, false); found; found = search.after(found)) {
    remember(found, search.engine);
    yield matchOf(found, search.engine);
  }
}
