import { bytesOf, LONG } from '@perltie/text/internal';
import { subjectOf } from './arguments';
import type { Engine, Found } from './engine';
import { remember } from './last-match';
import { Match } from './match';
import { Pattern } from './pattern';
import { engineOf, patternFor, type PatternLike } from './qr';
import { Search } from './search';

/** `$subject =~ $pattern`: the first match, or `null`. */
export function match(subject: string | number, pattern: PatternLike): Match | null {
  return firstMatch(subject, pattern, false);
}

/** `while ($subject =~ /$pattern/g)`: each match in turn, found when it is asked for. `\G` is the end of the last. */
export function matchAll(subject: string | number, pattern: PatternLike): Generator<Match, void, undefined> {
  return allMatches(subject, pattern, false);
}

export function firstMatch(subject: unknown, given: PatternLike, readsBytes: boolean): Match | null {
  const text = subjectOf('match', subject);
  const pattern = patternFor('match', given, readsBytes);
  const engine = engineOf(pattern, text.length);
  const found = readsBytes ? firstInBytes(pattern as Pattern, engine, text) : engine.first(text);
  if (found === null) return null;
  remember(found, engine);
  return new Match(found, engine);
}

/** A pattern that takes only ASCII is run on the text itself, which spares a look at its bytes. */
function firstInBytes(pattern: Pattern, engine: Engine, text: string): Found | null {
  if (Pattern.shortcutsOf(pattern)?.takesOnlyAscii) {
    const found = engine.first(text);
    if (found) found.searched = 'text';
    return found;
  }
  const bytes = bytesOf(text);
  const found = engine.first(bytes);
  // A long subject is noted even if it is ASCII, for the sake of `postmatch`.
  if (found === null || (text.length < LONG && bytes === text)) return found;
  found.subject = text;
  found.searched = 'bytes';
  return found;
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
    yield new Match(found, search.engine);
  }
}
