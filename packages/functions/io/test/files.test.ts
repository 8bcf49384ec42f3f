import fs, { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { failure, temporaryFolder } from '@perltie/harness';
import { handle, open } from '@perltie/io';
import fc from 'fast-check';

const folder = temporaryFolder();
let count = 0;

function fileOf(contents) {
  const path = join(folder, `file-${count++}`);
  writeFileSync(path, contents);
  return path;
}

/** Makes each read give at most `length` bytes, so that every place in a file is the edge of a buffer. */
function readInPiecesOf(length) {
  jest.restoreAllMocks();
  const { readSync } = fs;
  jest.spyOn(fs, 'readSync').mockImplementation((fd, into, offset, most, position) => {
    return readSync(fd, into, offset, into.length === 65_536 ? Math.min(length, most) : most, position);
  });
}

describe('wherever the edge of a buffer falls', () => {
  const pieces = ['a', '\n', '\r', '\r\n', 'é', '€', '💀', '\ufeff', '\ufffd'].map((text) => Buffer.from(text));
  const piece = fc.oneof(fc.constantFrom(...pieces), fc.uint8Array({ maxLength: 2 }));
  const bytes = fc.array(piece, { maxLength: 30 }).map((parts) => Buffer.concat(parts));
  const edge = fc.integer({ min: 1, max: 5 });

  test('copying line by line gives the same bytes', () => {
    const layer = fc.constantFrom('', ':raw', ':encoding(cp1253)', ':encoding(ascii)');
    const copies = (contents, length, layers) => {
      const [from, to] = [fileOf(contents), join(folder, `copy-${count}`)];
      readInPiecesOf(length);
      using input = open(`<${layers}`, from);
      using output = open(`>${layers}`, to);
      for (const line of input) output.print(line);
      output.close();
      expect(readFileSync(to)).toEqual(contents);
    };
    fc.assert(fc.property(bytes, edge, layer, copies));
  });

  test('records and positions are the same, and seek goes back to each', () => {
    const layer = fc.constantFrom('', ':crlf', ':encoding(UTF-16LE):crlf');
    const separator = fc.constantFrom('\n', '', 'a\n', '\n\na', undefined);
    const agrees = (contents, length, layers, ending) => {
      const path = fileOf(layers.includes('16') ? Buffer.from(contents.toString(), 'utf16le') : contents);
      const read = () => {
        using fh = open(`<${layers}`, path);
        fh.input_record_separator(ending);
        return Array.from(fh, (record) => [record, fh.tell()]);
      };
      jest.restoreAllMocks();
      const whole = read();
      readInPiecesOf(length);
      expect(read()).toEqual(whole);
      using fh = open(`<${layers}`, path);
      fh.input_record_separator(ending);
      for (let at = whole.length - 1; at > 0; at--) {
        fh.seek(whole[at - 1][1], 0);
        expect(fh.readline()).toBe(whole[at][0]);
      }
    };
    fc.assert(fc.property(bytes, edge, layer, separator, agrees));
  });

  test(':auto finds the mark and the line ends', () => {
    const path = fileOf(Buffer.from('\ufeffé\r\n💀\rb\r', 'utf16le'));
    readInPiecesOf(1);
    expect([...open('<:auto', path)]).toEqual(['é\n', '💀\n', 'b\n']);
  });
});

test('a long file and a long line are copied whole', () => {
  const contents = Buffer.concat([Buffer.from('💀é\n'.repeat(40_000)), Buffer.alloc(300_000, 0xe9)]);
  const copy = join(folder, 'long');
  using output = open('>', copy);
  for (const line of open('<', fileOf(contents))) output.print(line);
  output.close();
  expect(readFileSync(copy).equals(contents)).toBe(true);
});

test('a byte that is not UTF-8 is one character, and one position', () => {
  using fh = open('<', fileOf(Buffer.of(0xe9, 0xc3, 0xa9, 0xe2, 0x82)));
  expect([fh.getc(), fh.tell(), fh.read(9), fh.tell(), fh.read(1)]).toEqual(['\udce9', 1, 'é\udce2\udc82', 5, '']);
});

test('a pair that is printed in halves is one character', () => {
  const path = fileOf('');
  const text = 'a💀'.repeat(20_000);
  using fh = open('>', path);
  for (const unit of text.split('')) fh.print(unit);
  fh.close();
  expect(readFileSync(path, 'utf8') === text).toBe(true);
});

test.each([
  ['', 'a\ud800b', 'a\xef\xbf\xbdb', 'WARN_UNENCODABLE'],
  [':raw', 'é€', '\xc3\xa9\xe2\x82\xac', 'WARN_WIDE_CHARACTER'],
  [':encoding(latin1)', 'é€', '\xe9\\x{20ac}', 'WARN_UNENCODABLE'],
])('what the layer "%s" cannot write is a warning', (layer, text, bytes, code) => {
  const warning = jest.spyOn(process, 'emitWarning').mockImplementation();
  const path = fileOf('');
  open(`>${layer}`, path).print(text);
  expect(readFileSync(path, 'latin1')).toBe(bytes);
  expect(warning.mock.calls.map(([, options]) => options.code)).toEqual([code]);
});

test('a write after a read goes where the reading stopped, and a read goes on after it', () => {
  const path = fileOf('é\r\n€2\r\nthree\r\n');
  using fh = open('+<:crlf', path);
  fh.readline();
  fh.say('TWO!');
  expect([fh.tell(), fh.readline()]).toEqual([10, 'three\n']);
  expect(readFileSync(path, 'utf8')).toBe('é\r\nTWO!\r\nthree\r\n');
});

test('reading goes on when the file grows', () => {
  const path = fileOf('one\n');
  using fh = open('<', path);
  expect([...fh]).toEqual(['one\n']);
  fs.appendFileSync(path, 'two\n');
  expect([[...fh], fh.input_line_number()]).toEqual([['two\n'], 2]);
});

describe('a handle that is not closed', () => {
  function written() {
    const path = fileOf('');
    const fh = open('>', path);
    for (let line = 0; line < 100; line++) fh.say('x');
    return path;
  }

  test('has written everything before the file is opened again', () => {
    expect([...open('<', written())]).toHaveLength(100);
  });

  test('has written everything once the program waits, and keeps no listener', async () => {
    const listeners = process.listenerCount('exit');
    const path = written();
    await null;
    expect([readFileSync(path).length, process.listenerCount('exit')]).toEqual([200, listeners]);
  });
});

test('using closes the descriptor', () => {
  let fd;
  {
    using fh = open('<', fileOf(''));
    fd = fh.fileno();
    expect(fs.fstatSync(fd).isFile()).toBe(true);
  }
  expect(() => fs.fstatSync(fd)).toThrow(failure('EBADF'));
});

test('a path is only a path', () => {
  const names = [' spaced ', '>made', 'echo hello |', '| cat', '-', '&1'];
  const inner = fs.mkdtempSync(join(folder, 'names'));
  for (const name of names) {
    expect(() => open('<', join(inner, name))).toThrow(failure('ENOENT'));
    open('>', join(inner, name)).close();
  }
  expect(readdirSync(inner).sort()).toEqual(names.sort());
});

describe('errors', () => {
  const diskIsFull = () =>
    jest.spyOn(fs, 'writeSync').mockImplementation(() => {
      throw Object.assign(new Error('full'), { code: 'ENOSPC' });
    });

  test('open gives the path and the reason', () => {
    const path = join(folder, 'no', 'file');
    expect(() => open('<', path)).toThrow(failure('ENOENT', `Cannot read ${path}: no such file or directory`));
    expect(() => open('>>', path)).toThrow(failure('ENOENT', `Cannot write ${path}: no such file or directory`));
    expect(() => open('<', folder)).toThrow(failure('EISDIR', folder));
  });

  test.each([
    ['w', 'ERR_BAD_MODE'],
    ['|-', 'ERR_BAD_MODE'],
    ['> other', 'ERR_BAD_MODE'],
    ['>:gzip', 'ERR_BAD_LAYER'],
    ['>:encoding(shift_jis)', 'ERR_BAD_LAYER'],
    ['>:encoding(latin1', 'ERR_BAD_LAYER'],
    ['>:auto', 'ERR_BAD_LAYER'],
    ['>>:encoding(UTF-16)', 'ERR_BAD_LAYER'],
  ])('the mode %s is refused before the file is touched', (mode, code) => {
    const path = join(folder, 'untouched');
    expect(() => open(mode, path)).toThrow(failure(code));
    expect(existsSync(path)).toBe(false);
  });

  test('a handle refuses what its mode does not allow', () => {
    expect(() => open('<', fileOf('')).print('x')).toThrow(failure('EBADF', 'only for reading'));
    expect(() => open('>', fileOf('')).readline()).toThrow(failure('EBADF', 'only for writing'));
    expect(() => open('<', fileOf('')).seek(-1, 0)).toThrow(failure('EINVAL'));
    expect(() => open('<', undefined)).toThrow(failure('ERR_BAD_ARGUMENT'));
  });

  test('a handle that is not open answers as in Perl, and refuses to print or read', () => {
    const fh = handle();
    expect([fh.eof(), fh.tell(), fh.fileno(), fh.close()]).toEqual([true, -1, undefined, false]);
    expect(() => fh.print('x')).toThrow(failure('EBADF', 'not open'));
    expect(() => fh.readline()).toThrow(failure('EBADF', 'not open'));
  });

  test('a failed write throws', () => {
    const fh = open('>', fileOf(''));
    diskIsFull();
    expect(() => fh.print('x')).toThrow(failure('ENOSPC', 'Cannot write'));
  });

  test.each([false, true])('buffered text that cannot be written fails the close (after a wait: %s)', async (waits) => {
    const fh = open('>', fileOf(''));
    for (let line = 0; line < 100; line++) fh.say('x');
    diskIsFull();
    if (waits) await null;
    expect(() => fh.close()).toThrow(failure('ENOSPC'));
    expect(fh.fileno()).toBeUndefined();
  });

  test('UTF-16 that ends in half a unit throws, after its whole lines', () => {
    const fh = open('<:encoding(UTF-16LE)', fileOf(Buffer.of(0x61, 0, 10, 0, 0x62)));
    expect(fh.readline()).toBe('a\n');
    expect(() => fh.readline()).toThrow(failure('ERR_BAD_ENCODING', 'in the middle'));
  });
});

describe(':auto', () => {
  const padding = 'plain\n'.repeat(20_000);

  test('looks at the whole file', () => {
    const lines = [...open('<:auto', fileOf(Buffer.from(`${padding}\x9cuf\r\n`, 'latin1')))];
    expect(lines.at(-1)).toBe('œuf\n');
  });

  test('does not take a text with a stray zero for UTF-16', () => {
    const path = fileOf('a b c d e f\0');
    expect(() => open('<:auto', path).readline()).toThrow(failure('ERR_BAD_ENCODING', 'not text'));
  });

  test('names the line at which UTF-8 is damaged', () => {
    const path = fileOf(Buffer.concat([Buffer.from(`éé${padding}`), Buffer.of(0xe9)]));
    expect(() => open('<:auto', path).readline()).toThrow(failure('ERR_BAD_ENCODING', 'line 20001 has a byte'));
  });

  test('skips the mark again after a seek, and only at the start', () => {
    using fh = open('<:auto', fileOf('\ufeffa\r\n\ufeffb'));
    expect([fh.readline(), fh.tell(), fh.seek(6), fh.readline()]).toEqual(['a\n', 6, true, '\ufeffb']);
    fh.seek(0);
    expect(fh.readline()).toBe('a\n');
  });

  test.each(['', '\ufeff'])('finds no line in %j', (text) => {
    expect([...open('<:auto', fileOf(text))]).toEqual([]);
  });
});
