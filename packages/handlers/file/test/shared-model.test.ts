// Several handles and ties of one file, under several names, against a Buffer that every operation changes at once.
import fs from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { temporaryFolder } from '@perltie/harness';
import fc from 'fast-check';
import { assign, tie, untie } from 'perltie';
import { TieFile } from 'perltie/file';
import { open } from 'perltie/io';
import { decodeText } from 'perltie/text';
import { numbered, textOf } from './files';

const folder = temporaryFolder();
const NEWLINE = 10;

class World {
  readonly home = fs.mkdtempSync(join(folder, 'world'));
  readonly names = ['file', 'hard', 'soft'].map((name) => join(this.home, name));
  /** Each is `{ fh, mode, position }`. */
  readonly handles = [];
  /** Each is `{ lines, lender }`. */
  readonly ties = [];
  bytes;

  constructor(text) {
    this.bytes = Buffer.from(text);
    const [file, hard, soft] = this.names;
    fs.writeFileSync(file, text);
    fs.linkSync(file, hard);
    fs.symlinkSync(hard, soft);
  }

  /** Where each line starts, and then where the file ends. */
  starts() {
    const starts = [0];
    while (starts.at(-1) < this.bytes.length) starts.push(this.endOfLine(starts.at(-1)));
    return starts;
  }

  endOfLine(from) {
    return this.bytes.indexOf(NEWLINE, from) + 1 || Math.max(from, this.bytes.length);
  }

  replace(start, end, text) {
    const gap = Buffer.alloc(Math.max(0, start - this.bytes.length));
    this.bytes = Buffer.concat([this.bytes.subarray(0, start), gap, Buffer.from(text), this.bytes.subarray(end)]);
  }

  /** Replaces lines. The handle that the tie was given keeps its place in the text, or its line among those replaced. */
  splice({ lender }, first, count, values) {
    const starts = this.starts();
    const [start, end, size] = [starts[first], starts[first + count], this.bytes.length];
    const needsNewline = start === size && size > 0 && this.bytes[size - 1] !== NEWLINE && values.length > 0;
    this.replace(start, end, (needsNewline ? '\n' : '') + textOf(values));
    if (!lender || (lender.position <= start && lender.position < size)) return;
    if (lender.position >= end) lender.position += this.bytes.length - size;
    else {
      const line = starts.findLastIndex((offset) => offset <= lender.position);
      lender.position = this.starts()[Math.min(line, first + values.length)];
    }
  }

  close(handle) {
    handle.fh.close();
    this.handles.splice(this.handles.indexOf(handle), 1);
    for (const tied of this.ties.filter(({ lender }) => lender === handle)) this.untie(tied);
  }

  untie(tied) {
    untie(tied.lines);
    this.ties.splice(this.ties.indexOf(tied), 1);
  }

  expectOnDisk() {
    expect(fs.readFileSync(this.names[0]).equals(this.bytes)).toBe(true);
  }
}

const pick = (list, choice) => list[choice % list.length];
const handlesFor = (world, modes) => world.handles.filter(({ mode }) => modes.includes(mode));
const READING = ['<', '+<', '+>', '+>>'];
const WRITING = ['>', '>>', '+<', '+>', '+>>'];

/** Each step is given the world, two numbers to choose by, and a word. */
const STEPS = {
  open(world, choice, number) {
    const mode = pick(['<', '<', '+<', '+<', '+<', '>>', '>>', '+>>', '>', '+>'], choice);
    const fh = open(mode, pick(world.names, number));
    if (mode === '>' || mode === '+>') world.bytes = Buffer.alloc(0);
    world.handles.push({ fh, mode, position: mode.endsWith('>>') ? world.bytes.length : 0 });
  },
  tie(world, choice, number) {
    const lender = number % 2 ? pick(handlesFor(world, ['+<', '+>']), choice) : undefined;
    world.ties.push({ lines: tie([], TieFile, lender?.fh ?? pick(world.names, choice)), lender });
  },
  rename(world, _, number) {
    const name = join(world.home, `renamed-${number}`);
    fs.renameSync(world.names[0], name);
    world.names[0] = name;
  },
  async turn(world) {
    await setImmediate();
    world.expectOnDisk();
  },
};

const HANDLE_STEPS = {
  /** Enough prints to be buffered, or one. */
  print(world, handle, number, word) {
    const count = number % 3 ? 40 : 1;
    for (let line = 0; line < count; line++) handle.fh.say(word);
    const text = `${word}\n`.repeat(count);
    const appends = handle.mode.endsWith('>>');
    const start = appends ? world.bytes.length : handle.position;
    world.replace(start, start + Buffer.byteLength(text), text);
    handle.position = start + Buffer.byteLength(text);
    // After an append, the position is the end of the file only until somebody else writes.
    if (handle.mode === '+>>') handle.fh.seek(0, 1);
  },
  readline(world, handle) {
    const end = world.endOfLine(handle.position);
    expect(handle.fh.readline()).toBe(decodeText(world.bytes.subarray(handle.position, end)) || undefined);
    handle.position = end;
    expect([handle.fh.tell(), handle.fh.eof()]).toEqual([end, end >= world.bytes.length]);
  },
  seek(world, handle, number) {
    handle.fh.seek(number % 2 ? number : 0, number % 2 ? 0 : 2);
    handle.position = number % 2 ? number : world.bytes.length;
  },
  close: (world, handle) => world.close(handle),
};
const MODES_OF = { print: WRITING, readline: READING, seek: [...READING, '>'], close: [...READING, '>', '>>'] };

const TIE_STEPS = {
  /** Enough stores in a row to be deferred in a large file. */
  store(world, tied, number, word) {
    const end = Math.min((number % 8) + 6, world.starts().length - 1);
    for (let line = number % 8; line < end; line++) {
      tied.lines[line] = word;
      world.splice(tied, line, 1, [word]);
    }
  },
  push(world, tied, _, word) {
    const count = world.starts().length - 1;
    expect(tied.lines.push(word)).toBe(count + 1);
    world.splice(tied, count, 0, [word]);
  },
  splice(world, tied, number, word) {
    const count = world.starts().length - 1;
    const first = Math.min(number % 5, count);
    tied.lines.splice(first, number % 3, word);
    world.splice(tied, first, Math.min(number % 3, count - first), [word]);
  },
  assign(world, tied, _, word) {
    if (tied.lender) return;
    assign(tied.lines, [word, word]);
    world.bytes = Buffer.from(textOf([word, word]));
  },
  fetch(world, { lines }, number) {
    const starts = world.starts();
    const line = number % 12;
    const record = decodeText(world.bytes.subarray(starts[line], starts[line + 1]));
    const expected = line < starts.length - 1 ? record.replace(/\n$/, '') : undefined;
    expect([lines[line], lines.length]).toEqual([expected, starts.length - 1]);
  },
  untie: (world, tied) => world.untie(tied),
};

const WEIGHTS = { print: 6, readline: 5, store: 5, fetch: 4, open: 3, tie: 2, seek: 2, push: 2, splice: 2 };
const names = Object.keys({ ...STEPS, ...HANDLE_STEPS, ...TIE_STEPS }).flatMap((name) =>
  Array(WEIGHTS[name] ?? 1).fill(name),
);
const step = fc.tuple(
  fc.constantFrom(...names),
  fc.nat(99),
  fc.nat(199),
  fc.constantFrom('', 'x', 'café', 'this is line 9'),
);

function take(world, [name, choice, number, word]) {
  if (name in STEPS) return STEPS[name](world, choice, number);
  const user = pick(name in TIE_STEPS ? world.ties : handlesFor(world, MODES_OF[name]), choice);
  if (user) (TIE_STEPS[name] ?? HANDLE_STEPS[name])(world, user, number, word);
}

test.each([
  ['a small file', numbered(20)],
  ['a file that is large enough for autodefer', [...numbered(20), 'x'.repeat(2 ** 16)]],
])('handles and ties of %s act in the order of the program', async (_, contents) => {
  const steps = fc.array(step, { minLength: 15, maxLength: 50 });
  const property = fc.asyncProperty(steps, async (taken) => {
    const world = new World(textOf(contents));
    for (const first of [
      ['open', 2, 0],
      ['tie', 0, 1],
      ['tie', 1, 0],
      ['open', 0, 2],
    ])
      take(world, first);
    for (const one of taken) {
      // Any `await` flushes the handles, so one after each step would hide a fault.
      const turning = take(world, one);
      if (turning) await turning;
    }
    for (const handle of [...world.handles]) world.close(handle);
    for (const tied of [...world.ties]) world.untie(tied);
    world.expectOnDisk();
  });
  await fc.assert(property, { numRuns: 120 });
});
