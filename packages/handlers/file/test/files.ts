import fs from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@perltie/harness';
import { tie, tied, untie } from 'perltie';
import { TieFile } from 'perltie/file';

export const numbered = (count) => Array.from({ length: count }, (_, index) => `this is line ${index}`);
export const textOf = (lines) => lines.map((line) => `${line}\n`).join('');

/** Makes files in a temporary folder, and unties them after each test. */
export function useFiles() {
  const folder = temporaryFolder();
  const arrays = [];
  let made = 0;
  afterEach(() => {
    jest.restoreAllMocks();
    for (const array of arrays.splice(0)) untie(array);
  });

  function write(contents) {
    const path = join(folder, `${made++}.txt`);
    fs.writeFileSync(path, contents);
    return path;
  }

  function open(source, options?) {
    const lines = tie([], TieFile, source, options);
    arrays.push(lines);
    return lines;
  }

  function over(contents, options?) {
    const path = write(contents);
    const lines = open(path, options);
    return { path, lines, file: tied(lines), text: () => fs.readFileSync(path, 'utf8') };
  }

  return { folder, write, open, over };
}

/** The bytes that `body` passes through a function of `fs`. */
export function bytesThrough(name, body) {
  const real = fs[name];
  let total = 0;
  fs[name] = (...args) => {
    const length = real(...args);
    total += length;
    return length;
  };
  try {
    body();
  } finally {
    fs[name] = real;
  }
  return total;
}
