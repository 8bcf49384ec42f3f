import { edgeOf } from '../analysis/edges';
import { landmarksOf, opensWith, screenFor } from '../analysis/landmarks';
import { openingRun } from '../analysis/openings';
import { canBeEmpty, widthOf } from '../analysis/width';
import { contains, type Node } from '../syntax/tree';
import { CharSet } from '../unicode/char-set';
import { after, before, splitsPair } from '../unicode/utf16';
import { scanSet } from './atoms';

/** The first position from `at` on where a match might start, or -1. The search began at `from`. */
export type Starts = (subject: string, at: number, from: number) => number;

/** Passes over the starts that Perl's optimizer does. That saves time, and `(*COMMIT)` can tell. */
export function startsOf(root: Node): Starts {
  if (opensWith(root, 'start')) return (_, at) => (at === 0 ? at : -1);
  if (opensWith(root, 'resume')) return (_, at, from) => (at === from ? at : -1);
  const candidates = byLandmark(root) ?? byFirstCharacter(root);
  const run = openingRun(root);
  const inRun = run && scanSet(run);
  const mayMatch = screenFor(root);
  // Code must run even where it is plain that the match will fail afterwards.
  const { min, early } = contains(root, (node) => node.kind === 'code') ? { min: 0, early: 0 } : widthOf(root);
  const shortest = Math.min(min, early);
  return (subject, at, from) => {
    if (at === from && !mayMatch(subject, from)) return -1;
    let start = candidates(subject, at);
    while (inRun && start > from && start <= subject.length && inRun(subject, before(subject, start)) >= 0) {
      start = candidates(subject, after(subject, start));
    }
    return start + shortest <= subject.length ? start : -1;
  };
}

type Candidates = (subject: string, at: number) => number;

function byLandmark(root: Node): Candidates | undefined {
  const [landmark] = landmarksOf(root)
    .filter(({ caseless, offset }) => !caseless && offset !== undefined)
    .sort((a, b) => b.text.length - a.text.length);
  if (!landmark) return undefined;
  const { text, offset } = landmark;
  return (subject, at) => {
    for (let index = at + offset!; (index = subject.indexOf(text, index)) >= 0; index++) {
      const start = before(subject, index, offset);
      if (start >= at && !splitsPair(subject, start)) return start;
    }
    return -1;
  };
}

function byFirstCharacter(root: Node): Candidates {
  if (canBeEmpty(root)) return (_, at) => at;
  const scan = scanSet(CharSet.union(edgeOf(root, 'first')));
  return (subject, at) => {
    for (; at < subject.length; at = after(subject, at)) if (scan(subject, at) >= 0) return at;
    return -1;
  };
}
