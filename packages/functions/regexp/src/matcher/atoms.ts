import type { GroupNames } from '../engine';
import { SHORT } from '../prefilter/prefix-filter';
import { type BreakKind, type Code, type Embedded, itemsOf, type Node, type Text } from '../syntax/tree';
import { breakTestOf } from '../unicode/breaks';
import type { CharSet } from '../unicode/char-set';
import { fold, type Folding, foldText } from '../unicode/folding';
import { after } from '../unicode/utf16';
import { assertionOf } from './assertions';
import type { Run, Step } from './run';
import { SetReader } from './set-reader';

/** Matches at a position in one way or none. It returns where the match ends, or -1. */
export type Scan = (subject: string, at: number) => number;

function scanOf(node: Text | { kind: 'set'; set: CharSet }): Scan {
  if (node.kind === 'set') {
    const reader = new SetReader(node.set);
    return (subject, at) => reader.step(subject, at);
  }
  const { text, folding } = node;
  if (!folding) return (subject, at) => (subject.startsWith(text, at) ? at + text.length : -1);
  const folded = foldText(text, folding);
  return (subject, at) => scanFolded(subject, at, folded, folding);
}

/** The scan of a short row of characters that leaves no choice, such as `,\d{3}`. */
export function rowScanOf(node: Node): Scan | undefined {
  const scans: Scan[] = [];
  for (const item of itemsOf(node)) {
    const [part, count] = item.kind === 'repeat' && item.min === item.max ? [item.body, item.min] : [item, 1];
    if ((part.kind !== 'text' && part.kind !== 'set') || scans.length + count > SHORT) return undefined;
    scans.push(...new Array<Scan>(count).fill(scanOf(part)));
  }
  if (scans.length === 1) return scans[0];
  return (subject, from) => {
    let at = from;
    for (let index = 0; index < scans.length && at >= 0; index++) at = scans[index](subject, at);
    return at;
  };
}

export function scanFolded(subject: string, at: number, folded: string, folding: Folding): number {
  for (let index = 0; index < folded.length;) {
    if (at >= subject.length) return -1;
    const unit = subject.charCodeAt(at);
    if (unit < 0x80) {
      if ((unit >= 0x41 && unit <= 0x5a ? unit + 0x20 : unit) !== folded.charCodeAt(index++)) return -1;
      at++;
    } else {
      const piece = fold(subject.slice(at, (at = after(subject, at))), folding);
      if (!folded.startsWith(piece, index)) return -1;
      index += piece.length;
    }
  }
  return at;
}

export function characters(node: Parameters<typeof scanOf>[0], next: Step): Step {
  if (node.kind === 'text' && !node.folding && node.text.length === 1) {
    const unit = node.text.charCodeAt(0);
    return (run) => (run.at < run.subject.length && run.subject.charCodeAt(run.at++) === unit ? next : undefined);
  }
  const scan = scanOf(node);
  return (run) => ((run.at = scan(run.subject, run.at)) < 0 ? undefined : next);
}

/** An anchor, `\b` or `\B`. */
export function assertion(node: Node, next: Step): Step {
  const holds = assertionOf(node);
  if (!holds) return (run) => (run.at === run.from ? next : undefined);
  return (run) => (holds(run.subject, run.at) ? next : undefined);
}

export function textBreak(kind: BreakKind, negated: boolean, next: Step): Step {
  const isBreak = breakTestOf(kind);
  return (run) => (isBreak(run) === negated ? undefined : next);
}

/** `\X` */
export function cluster(next: Step): Step {
  const isBreak = breakTestOf('gcb');
  return (run) => {
    if (run.at >= run.subject.length) return undefined;
    do run.at = after(run.subject, run.at);
    while (!isBreak(run));
    return next;
  };
}

/** Runs embedded code on the match so far, and returns its result. */
export function runCode(run: Run, code: Code, names: GroupNames): unknown {
  run.deadEnds.doubts++;
  return code.run(run.captures.found(run.subject, run.kept, run.at), names);
}

export function embedded(node: Embedded, names: GroupNames, next: Step): Step {
  return (run) => {
    if (node.kind === 'code') runCode(run, node, names);
    else {
      const length = node.lengthAt(run.subject, run.at);
      if (length === undefined) return undefined;
      run.at += length;
    }
    return next;
  };
}
