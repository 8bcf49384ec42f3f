import fs from 'node:fs';
import { failure } from '@perltie/harness';
import { assign, untie } from 'perltie';
import { numbered, textOf, useFiles } from './files';

const { over } = useFiles();
const { writeSync } = fs;

const refuse = (code) => {
  throw Object.assign(new Error(`${code}: the write failed`), { code });
};

/** No file can grow past `size`. As on a real disk, a write that crosses it is cut short, and the next fails. */
const fillDiskAt = (size) =>
  jest.spyOn(fs, 'writeSync').mockImplementation((descriptor, bytes, offset, length, position) => {
    if (position >= size) refuse('ENOSPC');
    return writeSync(descriptor, bytes, offset, Math.min(length, size - position), position);
  });

function failWrite(nth) {
  let calls = 0;
  jest.spyOn(fs, 'writeSync').mockImplementation((...args) => (++calls === nth ? refuse('EIO') : writeSync(...args)));
}

const LONG = 'x'.repeat(100);

describe.each([
  ['a small file', 'a\nb\nc\n'],
  ['a file with no last separator', 'a\nb\nc'],
  ['a large file', `a\nb\n${'c'.repeat(2 ** 21)}\n`],
])('a full disk leaves %s as it was', (_, before) => {
  test.each([
    ['a store', (lines) => (lines[0] = LONG)],
    ['a store past the end', (lines) => (lines[99] = 'x')],
    ['push', (lines) => lines.push(LONG)],
    ['unshift', (lines) => lines.unshift('a', LONG)],
    ['a new length', (lines) => (lines.length = 99)],
    ['assign', (lines) => assign(lines, [before, LONG])],
  ])('after %s', (_, change) => {
    const { lines, text } = over(before);
    fillDiskAt(before.length + 10);
    expect(() => change(lines)).toThrow(failure('ENOSPC', 'as it was'));
    expect(text() === before).toBe(true);
    expect([lines.length, lines[0]]).toEqual([3, 'a']);
  });
});

test('deferred lines outlast a full disk, and are written when there is room', () => {
  const { lines, file, text } = over('a\nb\n', { dw_size: 150 });
  file.defer();
  lines[0] = LONG;
  const full = fillDiskAt(10);
  expect(() => (lines[5] = LONG)).toThrow(failure('ENOSPC'));
  expect(() => file.flush()).toThrow(failure('ENOSPC'));
  expect(() => untie(lines)).toThrow(failure('ENOSPC'));
  expect([[...lines], text()]).toEqual([[LONG, 'b'], 'a\nb\n']);
  full.mockRestore();
  untie(lines);
  expect(text()).toBe(`${LONG}\nb\n`);
});

test.each([1, 2, 3])('a small rewrite is undone if its write number %i fails', (nth) => {
  const { lines, text } = over('a\nb\nc\n');
  failWrite(nth);
  expect(() => (lines[0] = LONG)).toThrow(failure('EIO', 'as it was'));
  expect([[...lines], text()]).toEqual([['a', 'b', 'c'], 'a\nb\nc\n']);
});

test('a large rewrite that fails halfway says so, and is not tried again on the damaged file', () => {
  const { lines, file, text } = over(textOf(numbered(80_000)));
  file.defer();
  lines[1] = LONG;
  failWrite(3);
  expect(() => file.flush()).toThrow(failure('ERR_FILE_DAMAGED', 'from byte 15 on'));
  const damaged = text();
  untie(lines);
  expect(text() === damaged).toBe(true);
});

test('a line over the limit is refused, and can still be counted, passed and replaced', () => {
  const { lines, path, text } = over('first\n');
  fs.truncateSync(path, 2 ** 26 + 100);
  fs.appendFileSync(path, '\nlast\n');
  expect(() => lines[1]).toThrow(failure('ERR_LINE_TOO_LONG', 'raise memory'));
  expect([lines.length, lines[2]]).toEqual([3, 'last']);
  lines[1] = 'short';
  expect(text()).toBe('first\nshort\nlast\n');
});
