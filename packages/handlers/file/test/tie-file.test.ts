import fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { failure } from '@perltie/harness';
import { append, assign, clear, del, exists, tie, tied, untie } from 'perltie';
import { TieFile } from 'perltie/file';
import { open as openHandle } from 'perltie/io';
import { checkHandler } from 'perltie/testing';
import { useFiles } from './files';

const { O_APPEND, O_RDONLY, O_RDWR, O_TRUNC, O_WRONLY } = fs.constants;
const { folder, write, open, over } = useFiles();

test.each([{}, { recsep: '--', memory: 0 }])('it keeps the laws of arrays with %j', (options) => {
  const path = write('');
  const make = () => tie([], TieFile, path, { ...options, mode: O_RDWR | O_TRUNC });
  checkHandler(make, { values: ['a', '', 'é😀', 'a longer line'], blank: '', runs: 30 });
});

describe('lines', () => {
  test('a change is in the file when the statement ends', () => {
    const { lines, text } = over('a\nb\nc\n');
    lines[1] = 'longer';
    expect(text()).toBe('a\nlonger\nc\n');
    append(lines, 0, '!');
    lines[4] = 'far\n';
    expect(text()).toBe('a!\nlonger\nc\n\nfar\n');
    expect([del(lines, 1), del(lines, 4), exists(lines, 1), exists(lines, 4)]).toEqual(['longer', 'far', true, false]);
    expect(text()).toBe('a!\n\nc\n\n');
  });

  test('autochomp is an option and a method', () => {
    const { lines, file } = over('a\nb', { autochomp: 0 });
    expect([...lines]).toEqual(['a\n', 'b\n']);
    expect([file.autochomp(), file.autochomp(1), file.autochomp()]).toEqual([false, false, true]);
    expect([...lines]).toEqual(['a', 'b']);
  });

  test('offset counts bytes, and has no answer past the last line', () => {
    const { file } = over('é\nbb\nc');
    expect([0, 1, 2, 3, 4].map((line) => file.offset(line))).toEqual([0, 3, 6, undefined, undefined]);
    expect(() => file.offset(-1)).toThrow(failure('ERR_BAD_INDEX'));
  });

  test('a last line with no separator gets one only when a line follows it', () => {
    const { lines, text } = over('a\nb');
    expect([...lines]).toEqual(['a', 'b']);
    lines[0] = 'first';
    lines.unshift('zero');
    expect(text()).toBe('zero\nfirst\nb');
    lines.push('c');
    expect(text()).toBe('zero\nfirst\nb\nc\n');
  });

  test('bytes that are not UTF-8, a byte-order mark and carriage returns all survive an edit', () => {
    const { lines, path } = over(Buffer.from('\xef\xbb\xbfa\r\ncaf\xe9\n\xff\0\n', 'latin1'));
    expect([...lines]).toEqual(['\ufeffa\r', 'caf\udce9', '\udcff\0']);
    lines[1] += 'é';
    expect(fs.readFileSync(path, 'latin1')).toBe('\xef\xbb\xbfa\r\ncaf\xe9\xc3\xa9\n\xff\0\n');
  });

  test('a value with a separator inside is one element until the file is tied again', () => {
    const { lines, path } = over('a\nb\nc\n');
    lines[1] += '\nmore';
    lines[2] = 'C';
    expect([...lines]).toEqual(['a', 'b\nmore', 'C']);
    expect([...open(path)]).toEqual(['a', 'b', 'more', 'C']);
  });

  test.each([-3, -2, -1, 0, 1])('a separator is found %i bytes from the edge of a read', (shift) => {
    const expected = [
      'x'.repeat(2 ** 14 + shift),
      'y'.repeat(2 ** 15 - 2 + shift),
      'z',
      'w'.repeat(2 ** 14 - 4 + shift),
    ];
    expect([...over(expected.join('<=>'), { recsep: '<=>' }).lines]).toEqual(expected);
  });

  test('numbers and undefined are written as Perl prints them', () => {
    const { lines, text } = over('');
    lines.push(0.1 + 0.2, undefined, 5n, new URL('file:///a'));
    expect(text()).toBe('0.3\n\n5\nfile:///a\n');
  });

  test.each([[{}], [['a', 'b']], [() => 1], [Symbol()], [Object.create(null)], [Promise.resolve()]])(
    '%p is refused as a line, with the rest of the list',
    (value) => {
      const { lines, text } = over('a\n');
      expect(() => lines.push('b', value)).toThrow(failure('ERR_BAD_VALUE'));
      expect(() => assign(lines, ['b', value])).toThrow(failure('ERR_BAD_VALUE'));
      expect(text()).toBe('a\n');
    },
  );

  test('a stray index does not fill the disk', () => {
    const { lines, text } = over('a\n');
    expect(() => (lines[1e12] = 'x')).toThrow(failure('ERR_BAD_INDEX', 'past the end'));
    expect(() => (lines.length = 1e12)).toThrow(failure('ERR_BAD_INDEX', 'past the end'));
    expect(text()).toBe('a\n');
  });

  test("a subclass's SPLICE sees push, pop, shift and unshift", () => {
    const seen = [];
    class Watched extends TieFile {
      SPLICE(...args) {
        seen.push(args);
        return super.SPLICE(...args);
      }
    }
    const lines = tie([], Watched, write('a\n'));
    expect([lines.push('b'), lines.unshift('c'), lines.pop(), lines.shift()]).toEqual([2, 3, 'b', 'c']);
    expect(seen).toHaveLength(4);
    untie(lines);
  });
});

describe('opening', () => {
  test('a missing file is made, unless the mode says not to', () => {
    const path = join(folder, 'new.txt');
    expect(() => open(path, { mode: O_RDWR })).toThrow(failure('ENOENT', 'new.txt'));
    open(pathToFileURL(path), { '-recsep': ';' }).push('a');
    expect(fs.readFileSync(path, 'utf8')).toBe('a;');
  });

  test.each([
    [{ recsep: '' }, 'recsep'],
    [{ mode: O_WRONLY }, 'mode'],
    [{ mode: O_RDWR | O_APPEND }, 'mode'],
    [{ mode: 'r' }, 'mode'],
    [{ memory: -1 }, 'memory'],
    [{ memory: 10, dw_size: 11 }, 'dw_size'],
  ])('%j is refused before the file is made', (options, name) => {
    const path = join(folder, 'never.txt');
    expect(() => open(path, options)).toThrow(failure('ERR_BAD_OPTION', `TieFile: ${name} must be`));
    expect(fs.existsSync(path)).toBe(false);
  });

  test('what is no file, or no option, is refused by name', () => {
    expect(() => open(folder, { mode: O_RDONLY })).toThrow(failure('ERR_NOT_A_FILE'));
    expect(() => open(undefined)).toThrow(failure('ERR_BAD_OPTION', 'the file must be'));
    expect(() => open(write(''), { recSep: ';' })).toThrow(failure('ERR_UNKNOWN_OPTION', 'recSep'));
    expect(() => tie({}, TieFile, write(''))).toThrow(failure('ERR_BAD_HANDLER'));
  });

  test('running out of descriptors says what to do', () => {
    const path = write('');
    jest.spyOn(fs, 'openSync').mockImplementationOnce(() => {
      throw Object.assign(new Error('too many open files'), { code: 'EMFILE' });
    });
    expect(() => open(path)).toThrow(failure('EMFILE', 'call untie'));
  });

  const WRITES = [(a) => (a[0] = 'x'), (a) => a.push('x'), (a) => a.pop(), (a) => (a.length = 0), clear];

  test('a file that is open for reading refuses every write', () => {
    const path = write('a\nb');
    const descriptor = fs.openSync(path, 'r');
    for (const lines of [open(path, { mode: O_RDONLY }), open(descriptor)]) {
      for (const change of WRITES) expect(() => change(lines)).toThrow(failure('ERR_READ_ONLY'));
      expect([...lines]).toEqual(['a', 'b']);
    }
    fs.closeSync(descriptor);
  });

  test('an open file is used and left open', async () => {
    const handle = await fs.promises.open(write('a\n'), 'r+');
    for (const source of [handle, handle.fd, { fileno: () => handle.fd }]) {
      const lines = open(source);
      lines[0] += '!';
      untie(lines);
    }
    expect(await handle.readFile('utf8')).toBe('a!!!\n');
    await handle.close();
  });

  test('a handle of perltie/io is tied with all that was printed to it', () => {
    const handle = openHandle('+<', write(''));
    handle.print('a\nb\n');
    const lines = open(handle);
    expect(lines.shift()).toBe('a');
    untie(lines);
    handle.seek(0, 0);
    expect([...handle]).toEqual(['b\n']);
    handle.close();
  });

  test('a descriptor for appending takes a push and refuses an edit, and one for writing alone is refused', () => {
    const path = write('a\n');
    const [appending, writing] = [fs.openSync(path, 'a+'), fs.openSync(path, O_WRONLY)];
    const lines = open(appending);
    lines.push('b');
    expect(() => (lines[0] = 'long')).toThrow(failure('ERR_APPEND_ONLY'));
    expect(fs.readFileSync(path, 'utf8')).toBe('a\nb\n');
    expect(() => open(writing)).toThrow(failure('EBADF', 'must be open for reading'));
    [appending, writing].forEach((descriptor) => fs.closeSync(descriptor));
  });

  test('a descriptor that was closed too soon never writes to the file that took its number', () => {
    const [path, other] = [write('a\n'), write('b\n')];
    const descriptor = fs.openSync(path, 'r+');
    const lines = open(descriptor);
    fs.closeSync(descriptor);
    const reused = fs.openSync(other, 'r+');
    expect(() => lines.push('x')).toThrow(failure('ERR_CLOSED'));
    expect(fs.readFileSync(other, 'utf8')).toBe('b\n');
    fs.closeSync(reused);
  });

  test('links and the mode are kept', () => {
    const path = write('a\nb\n');
    fs.chmodSync(path, 0o640);
    fs.linkSync(path, `${path}.hard`);
    fs.symlinkSync(path, `${path}.soft`);
    open(`${path}.soft`).shift();
    expect(fs.readFileSync(`${path}.hard`, 'utf8')).toBe('b\n');
    expect(fs.lstatSync(`${path}.soft`).isSymbolicLink()).toBe(true);
    expect(fs.statSync(path).mode & 0o777).toBe(0o640);
  });

  test('the handler is closed by untie', () => {
    const lines = open(write('a\n'));
    const file = tied(lines);
    untie(lines);
    expect(() => file.FETCH(0)).toThrow(failure('ERR_CLOSED'));
    expect(() => file.PUSH('b')).toThrow(failure('ERR_CLOSED'));
    file.defer();
    expect(() => file.STORE(0, 'b')).toThrow(failure('ERR_CLOSED'));
  });
});
