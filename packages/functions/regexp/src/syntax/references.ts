import type { Scanner } from './scanner';
import type { Call, Capture, Node } from './tree';
import { EMPTY } from './tree';

// V8 looks up the properties of a literal as it loads the file, which takes milliseconds.
const NAME_SOURCE = String.raw`[\p{XID_Start}_][\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}]*`;
let namePattern: RegExp | undefined;

/** A group as a pattern refers to it. */
export type Label = number | string;

/** Numbers a pattern's groups, and settles the references to them at the end, since one may point ahead. */
export class References {
  /** The number of the group opened last. `(?|...)` winds it back. */
  latest = 0;
  count = 0;
  readonly names = new Map<string, number[]>();
  readonly #scanner: Scanner;
  readonly #targets: Node[] = [];
  readonly #pending: (() => void)[] = [];

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
  }

  /** Reads a group's name and the text that closes it. */
  name(close: string): string {
    const scanner = this.#scanner;
    const blanks = () => close === '}' && scanner.take(/[ \t]*/y);
    blanks();
    const [name] =
      scanner.take((namePattern ??= new RegExp(NAME_SOURCE, 'uy'))) ??
      scanner.fail('Group name must start with a non-digit word character');
    blanks();
    scanner.expect(close, `Group name not terminated by ${close}`);
    return name;
  }

  capture(name: string | undefined, readBody: () => Node): Capture {
    const group = ++this.latest;
    this.count = Math.max(this.count, group);
    if (name !== undefined) this.names.set(name, [...new Set(this.names.get(name)).add(group)]);
    const capture: Capture = { kind: 'capture', group, body: EMPTY };
    this.#targets[group] ??= capture;
    capture.body = readBody();
    return capture;
  }

  /** The number of the group that is `offset` away: -1 is the one opened last, and 1 the next. */
  relative(offset: number): number {
    const group = this.latest + offset + (offset < 0 ? 1 : 0);
    return group > 0 ? group : this.#scanner.fail('Reference to nonexistent or unclosed group');
  }

  /** The numbers that a label stands for. The array is filled by `settle`. */
  groups(label: Label): number[] {
    const { at } = this.#scanner;
    const groups: number[] = [];
    this.#pending.push(() => {
      const found = typeof label === 'string' ? this.names.get(label) : label <= this.count && [label];
      if (found) groups.push(...found);
      else this.#scanner.fail(`Reference to nonexistent ${typeof label === 'string' ? 'named ' : ''}group`, at);
    });
    return groups;
  }

  call(label: Label): Call {
    const groups = this.groups(label);
    const call: Call = { kind: 'call', group: 0, target: EMPTY };
    this.#pending.push(() => Object.assign(call, { group: groups[0], target: this.#targets[groups[0]] }));
    return call;
  }

  settle(root: Node): void {
    this.#targets[0] = root;
    for (const settle of this.#pending) settle();
  }
}
