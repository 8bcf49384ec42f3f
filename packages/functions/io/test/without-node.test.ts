import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { folderOf } from '@perltie/build';
import { failure } from '@perltie/harness';

/** Like a browser, it has no `process`, no `Buffer` and none of Node's modules. */
const page = createContext({ TextDecoder, TextEncoder });
const loaded = new Map();

/** Runs a built file in the page: a package's entry point, or a file beside `importer`. */
function load(specifier, importer?) {
  const [, name, entry = 'index'] = specifier.split('/');
  const path = specifier.startsWith('.')
    ? join(dirname(importer), specifier)
    : join(folderOf(name), 'dist', `${entry}.js`);
  if (!loaded.has(path)) {
    const exports = {};
    const source = readFileSync(path, 'utf8');
    runInContext(`(exports, require) => { ${source} }`, page)(exports, (other) => load(other, path));
    loaded.set(path, exports);
  }
  return loaded.get(path);
}

const { box, tie, untie } = load('@perltie/core');
const { handle, open, printf, StdHandle, STDOUT } = load('@perltie/io');

test('a handle on a box works without Node', () => {
  const text = box('');
  const fh = open('+>:crlf', text);
  fh.say('é💀');
  fh.seek(0);
  expect([text.value, fh.getc(), fh.tell(), ...fh]).toEqual(['é💀\r\n', 'é', 1, '💀\n']);
});

test('tied handles work without Node', () => {
  const text = box('');
  tie(STDOUT, StdHandle, '>', text);
  printf('%03d', 7);
  untie(STDOUT);
  expect([text.value, tie(handle(), { READLINE: () => 'line' }).readline()]).toEqual(['007', 'line']);
});

test('what needs Node says so', () => {
  expect(() => open('<', 'path')).toThrow(failure('ERR_NOT_SUPPORTED', 'Node'));
  expect(() => STDOUT.say('text')).toThrow(failure('ERR_NOT_SUPPORTED', 'tie the handle'));
});
