import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { box, tie, tied, untie } from '@perltie/core';
import { temporaryFolder } from '@perltie/harness';
import { handle, open, StdHandle } from '@perltie/io';
import { inDialect, newHandle } from '@perltie/io/internal';
import { decodeText, encodeText } from '@perltie/text';
import fc from 'fast-check';

const BYTES = { format: (format, args) => `<${format}:${args}>`, countsBytes: true, takesArrays: true };
const path = join(temporaryFolder(), 'file');

function openInBytes(mode, contents) {
  writeFileSync(path, contents);
  const fh = newHandle(BYTES);
  fh.open(mode, path);
  return fh;
}

test('a handle in two dialects is one handle', () => {
  const characters = open('<', box('é\né\né'));
  const bytes = inDialect(characters, BYTES);
  expect(inDialect(characters, BYTES)).toBe(bytes);
  expect([characters.getc(), characters.readline(), bytes.getc(), bytes.readline()]).toEqual([
    'é',
    '\n',
    '\udcc3',
    '\udca9\n',
  ]);
  expect(characters.input_line_number()).toBe(2);
  expect(tie(bytes, { READLINE: () => 'tied' })).toBe(bytes);
  expect([characters.readline(), tied(characters) === tied(bytes)]).toEqual(['tied', true]);
  untie(characters);
  expect(bytes.readline()).toBe('é');
});

test('counts of bytes, lines and positions agree with the bytes of the file', () => {
  const pieces = ['a', '\n', 'é', '€', '💀', '\udcff'];
  const contents = fc
    .array(fc.constantFrom(...pieces), { maxLength: 20 })
    .map((all) => Buffer.from(encodeText(all.join(''))));
  const agrees = (bytes, counts) => {
    using fh = openInBytes('<', bytes);
    let position = 0;
    for (const count of counts) {
      const end =
        count === 0 ? bytes.indexOf('\n', position) + 1 || bytes.length : Math.min(position + count, bytes.length);
      expect(count === 0 ? (fh.readline() ?? '') : fh.read(count)).toBe(decodeText(bytes.subarray(position, end)));
      position = end;
      expect([fh.tell(), fh.eof()]).toEqual([end, end === bytes.length]);
    }
  };
  fc.assert(fc.property(contents, fc.array(fc.nat(5), { maxLength: 20 }), agrees));
});

test('a write after half a character goes where the reading stopped', () => {
  using fh = openInBytes('+<', 'é!');
  fh.getc();
  fh.print('\udca8');
  expect(readFileSync(path, 'utf8')).toBe('è!');
});

test.each([
  ['<:raw', 'é'],
  ['<:encoding(latin1):raw', 'é'],
  ['<:utf8', 'éé'],
  ['<:encoding(latin1)', 'Ã©'],
])('under %s, a read of two gives %s', (mode, expected) => {
  using fh = openInBytes(mode, 'éé');
  expect(fh.read(2)).toBe(expected);
});

test('StdHandle follows the dialect of the handle that calls it', () => {
  const text = box('');
  const characters = tie(handle(), StdHandle, '+>', text);
  const bytes = inDialect(characters, BYTES);
  bytes.print(['é', 1], 2);
  bytes.printf('%s', ['a', 'b']);
  characters.printf('%s', 'c');
  bytes.seek(0);
  expect([text.value, bytes.getc()]).toEqual(['é12<%s:a,b>c', '\udcc3']);
});
