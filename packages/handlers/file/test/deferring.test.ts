import fs from 'node:fs';
import { assign, untie } from 'perltie';
import { bytesThrough, numbered, textOf, useFiles } from './files';

const { open, over } = useFiles();
const LARGE = numbered(5000);
const start = (text, count) => text().split('\n', count);

describe('defer', () => {
  test('lines are seen in the array at once, and in the file after flush', () => {
    const { lines, file, text } = over('a\nb\n');
    file.defer();
    lines[0] = 'A';
    lines[3] = 'D';
    expect([[...lines], text()]).toEqual([['A', 'b', '', 'D'], 'a\nb\n']);
    file.flush();
    lines[1] = 'B';
    expect(text()).toBe('A\nB\n\nD\n');
  });

  test('discard forgets them, and untie writes them', () => {
    const { lines, file, text } = over('a\nb\n');
    file.defer();
    lines[5] = 'gone';
    file.discard();
    expect([...lines]).toEqual(['a', 'b']);
    file.defer();
    lines[0] = 'kept';
    untie(lines);
    expect(text()).toBe('kept\nb\n');
  });

  test('more than dw_size bytes are written', () => {
    const { lines, file, text } = over('a\nb\nc\n', { dw_size: 6 });
    file.defer();
    lines[0] = 'AA';
    lines[1] = 'BB';
    expect(text()).toBe('a\nb\nc\n');
    lines[2] = 'CC';
    expect(text()).toBe('AA\nBB\nCC\n');
  });

  test('in a large file, lines past dw_size wait in a temporary file, and can still be read, changed and cut', () => {
    const expected = numbered(9000);
    const { lines, file, text } = over(textOf(expected), { dw_size: 20 });
    file.defer();
    for (const line of [10, 11, 12, 15, 16, 17, 11, 30, 31]) lines[line] = expected[line] += '!';
    expect(text()).not.toContain('!');
    expect(lines.slice(0, 40)).toEqual(expected.slice(0, 40));
    lines.length = expected.length = 16;
    lines[2] = expected[2] = 'early';
    file.flush();
    expect(text()).toBe(textOf(expected));
  });

  test('push and assign write at once, and a shorter length cuts the file at once', () => {
    const { lines, file, text } = over('a\nb\nc\n');
    file.defer();
    lines[0] = 'A';
    lines[2] = 'C';
    lines.length = 2;
    expect(text()).toBe('a\nb\n');
    lines.push('d');
    expect(text()).toBe('A\nb\nd\n');
    lines[1] = 'B';
    assign(lines, ['x']);
    expect([[...lines], text()]).toEqual([['x'], 'x\n']);
  });
});

describe('autodefer', () => {
  const storeThree = (lines) => [0, 1, 2].forEach((line) => (lines[line] = 'x'));

  test('in a large file, the third store in a row waits, until a store elsewhere', () => {
    const { lines, text } = over(textOf(LARGE));
    storeThree(lines);
    expect(start(text, 3)).toEqual(['x', 'x', LARGE[2]]);
    lines[0] = 'y';
    expect(start(text, 3)).toEqual(['y', 'x', 'x']);
  });

  test.each([
    ['a small file', numbered(9), {}],
    ['a file with autodefer off', LARGE, { autodefer: false }],
  ])('%s is always written at once', (_, contents, options) => {
    const { lines, text } = over(textOf(contents), options);
    storeThree(lines);
    expect(start(text, 3)).toEqual(['x', 'x', 'x']);
  });

  test.each([
    ['turning it off', ({ file }) => expect([file.autodefer(0), file.autodefer()]).toEqual([true, false])],
    ['offset', ({ file }) => expect(file.offset(3)).toBe(6)],
    ['tying the file again', ({ path }) => expect(open(path)[2]).toBe('x')],
  ])('%s writes what waits', (_, act) => {
    const made = over(textOf(LARGE));
    storeThree(made.lines);
    act(made);
    expect(start(made.text, 3)).toEqual(['x', 'x', 'x']);
  });
});

describe('the work done', () => {
  function writtenPerByte(count, options, order) {
    const expected = numbered(count);
    const { lines, file, text } = over(textOf(expected), options);
    const written = bytesThrough('writeSync', () => {
      for (const line of order([...expected.keys()])) lines[line] = expected[line] = `> ${lines[line]}`;
      file.flush();
    });
    expect(text() === textOf(expected)).toBe(true);
    return written / text().length;
  }

  test('changing every line is linear, even in a file that is 300 times the memory', () => {
    expect(writtenPerByte(40_000, { memory: 2500 }, (order) => order)).toBeLessThan(20);
  });

  test('a loop in reverse, and one that passes over some lines, write the file only a few times', () => {
    expect(writtenPerByte(5000, {}, (order) => order.reverse())).toBeLessThan(5);
    expect(writtenPerByte(5000, {}, (order) => order.filter((line) => line % 10 < 5))).toBeLessThan(5);
  });

  test('the loop is still right if no temporary file can be made', () => {
    const failing = jest.spyOn(fs, 'mkdtempSync').mockImplementation(() => {
      throw new Error('no room');
    });
    writtenPerByte(8000, { memory: 4000 }, (order) => order);
    expect(failing).toHaveBeenCalled();
  });

  test('an append writes its own bytes, and the first line is read without the rest', () => {
    const { lines } = over(textOf(numbered(20_000)));
    expect(bytesThrough('readSync', () => lines[0])).toBeLessThanOrEqual(2 ** 15);
    lines.push('counts the lines');
    expect(bytesThrough('writeSync', () => lines.push('abc'))).toBe(4);
    expect(bytesThrough('readSync', () => lines.push('abc'))).toBe(0);
  });

  test('what was read is cached, as far as memory allows', () => {
    const rereading = (options) => {
      const { lines } = over(textOf(LARGE), options);
      const readEnds = () => [lines[0], lines[4999]];
      readEnds();
      return bytesThrough('readSync', readEnds);
    };
    expect(rereading({})).toBe(0);
    expect(rereading({ memory: 1000 })).toBeGreaterThan(0);
  });
});
