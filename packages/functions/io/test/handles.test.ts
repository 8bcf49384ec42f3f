import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { box, local, tie, tied, untie } from '@perltie/core';
import { failure, temporaryFolder } from '@perltie/harness';
import { ARGV, handle, open, print, printf, say, select, StdHandle, STDOUT, TieHandle } from '@perltie/io';

const folder = temporaryFolder();

class Collector extends TieHandle {
  text = '';
  WRITE(text) {
    this.text += text;
  }
}

describe('a handle on a box', () => {
  test('shows each print at once, and keeps any text', () => {
    const text = box('old');
    const fh = open('>', text);
    expect(text.value).toBe('');
    fh.print('é\ud800', 0.1 + 0.2, undefined, true, box(3));
    expect(text.value).toBe('é\ud8000.313');
  });

  test('goes on at the end when the program empties the box', () => {
    const text = box('a');
    const fh = open('>>', text);
    fh.print('b');
    expect(text.value).toBe('ab');
    text.value = '';
    fh.print('c');
    expect(text.value).toBe('c');
  });

  test('fills a gap with zeros, as a file does', () => {
    const text = box('a');
    const fh = open('+<', text);
    fh.seek(3);
    fh.print('b');
    expect(text.value).toBe('a\0\0b');
  });

  test('takes :crlf, and refuses an encoding without emptying the box', () => {
    const text = box('a\r\n💀');
    expect([...open('<:crlf', text)]).toEqual(['a\n', '💀']);
    expect(() => open('>:encoding(latin1)', text)).toThrow(failure('ERR_BAD_LAYER'));
    expect(text.value).toBe('a\r\n💀');
  });
});

test('each handle has its own separator and line number', () => {
  const [first, second] = [open('<', box('a,b\nc')), open('<', box('a,b\nc'))];
  expect(first.input_record_separator(',')).toBe('\n');
  expect([first.readline(), second.readline(), second.readline()]).toEqual(['a,', 'a,b\n', 'c']);
  expect([first.input_line_number(10), first.input_line_number(), second.input_line_number()]).toEqual([1, 10, 2]);
  expect(() => first.input_record_separator(/,/)).toThrow(failure('ERR_BAD_ARGUMENT'));
});

test('a loop that is left early can be taken up again', () => {
  const fh = open('<', box('a\nb\nc\n'));
  const [header] = fh;
  expect([header, ...fh]).toEqual(['a\n', 'b\n', 'c\n']);
});

test.each([
  ['an array', ['a'], '...array'],
  ['a handle', STDOUT, 'fh.print'],
  ['bytes', Buffer.of(1), ':raw'],
])('print refuses %s', (_, item, advice) => {
  expect(() => open('>', box()).print(item, 'x')).toThrow(failure('ERR_BAD_ARGUMENT', advice));
});

test('select chooses where print, say and printf go', () => {
  const text = box('');
  const fh = open('>', text);
  const old = select(fh);
  print('a');
  say('b');
  printf('%.1f', 2.25);
  expect(select()).toBe(fh);
  expect(select(old)).toBe(fh);
  expect(old).toBe(STDOUT);
  expect(text.value).toBe('ab\n2.2');
  expect(() => select('STDOUT')).toThrow(failure('ERR_BAD_ARGUMENT'));
});

test('a spy on process.stdout sees each print, as a string', () => {
  const write = jest.spyOn(process.stdout, 'write').mockImplementation(() => true);
  for (let line = 0; line < 1000; line++) say('é');
  const calls = [...write.mock.calls];
  write.mockRestore();
  expect(calls).toEqual(Array(1000).fill(['é\n']));
});

describe('a tied handle', () => {
  test('STDOUT is tied in place, and using unties it without closing it', () => {
    {
      using out = tie(STDOUT, Collector);
      say('caught');
      expect([out === STDOUT, tied(STDOUT).text]).toEqual([true, 'caught\n']);
    }
    expect([tied(STDOUT), STDOUT.fileno()]).toEqual([undefined, 1]);
  });

  test('untie brings back the file that it hid', () => {
    const fh = open('<', box('a\nb\n'));
    fh.readline();
    tie(fh, { READLINE: () => null });
    expect(fh.readline()).toBeUndefined();
    untie(fh);
    expect(fh.readline()).toBe('b\n');
  });

  test('a missing method is named', () => {
    expect(() => tie(handle(), Collector).readline()).toThrow(
      failure('ERR_MISSING_METHOD', 'Collector does not define READLINE'),
    );
    expect(() => tie(handle(), TieHandle).say()).toThrow(failure('ERR_MISSING_METHOD', 'WRITE'));
  });

  test('a method that reads cannot be async', () => {
    expect(() => tie(handle(), { READLINE: async () => 'a' }).readline()).toThrow(failure('ERR_ASYNC_HANDLER'));
  });

  test('only a false answer is a failure', () => {
    const results = [undefined, 1, 0, false].map((answer) => tie(handle(), { PRINT: () => answer }).print());
    expect(results).toEqual([true, true, false, false]);
  });

  test('a subclass of StdHandle changes what is written, and untie closes the file', () => {
    class Shouting extends StdHandle {
      WRITE(text, ...range) {
        return super.WRITE(text.toUpperCase(), ...range);
      }
    }
    const path = join(folder, 'shouted');
    const fh = tie(handle(), Shouting, '>', path);
    const handler = tied(fh);
    for (let line = 0; line < 50; line++) fh.printf('%s', 'é💀');
    untie(fh);
    expect([readFileSync(path, 'utf8'), handler.FILENO()]).toEqual(['É💀'.repeat(50), undefined]);
  });

  test('a subclass of StdHandle may make the text longer', () => {
    class Stamped extends StdHandle {
      WRITE(text, length, offset) {
        return super.WRITE(`> ${text.slice(offset, offset + length)}`);
      }
    }
    const text = box('');
    tie(handle(), Stamped, '>', text).say('a');
    expect(text.value).toBe('> a\n');
  });
});

describe('a list that is as long as the stack allows', () => {
  const items = Array(100_000).fill('x');
  const text = items.join('');

  test.each([
    ['print', () => print(...items), text],
    ['say', () => say(...items), `${text}\n`],
    ['printf', () => printf('%s'.repeat(items.length), ...items), text],
    ['the method', () => select().say(...items), `${text}\n`],
  ])('is taken by %s, on any handle', (_, act, expected) => {
    class Forwarding extends Collector {
      PRINT(...some) {
        return super.PRINT(...some);
      }
    }
    const plain = box('');
    const handles = [open('>', plain), tie(handle(), Collector), tie(handle(), Forwarding)];
    for (const fh of handles) {
      select(fh);
      try {
        act();
      } finally {
        select(STDOUT);
      }
      expect((tied(fh)?.text ?? plain.value) === expected).toBe(true);
    }
  });

  test('is one WRITE', () => {
    const WRITE = jest.fn();
    tie(handle(), Object.assign(new TieHandle(), { WRITE })).print(...items);
    expect(WRITE).toHaveBeenCalledTimes(1);
  });
});

describe('local', () => {
  test('gives a handle that is neither open nor tied, and brings back its file, place and tie', () => {
    const fh = open('<', box('a\nb\n'));
    fh.readline();
    const outer = tied(tie(fh, Collector));
    const DESTROY = jest.fn();
    local(fh, () => {
      expect([tied(fh), fh.fileno(), fh.input_line_number()]).toEqual([undefined, undefined, 0]);
      tie(fh, { DESTROY });
      fh.input_record_separator(undefined);
    });
    expect([tied(fh) === outer, DESTROY.mock.calls.length]).toEqual([true, 1]);
    untie(fh);
    expect([fh.input_record_separator(), fh.readline(), fh.input_line_number()]).toEqual(['\n', 'b\n', 2]);
  });

  test('closes the file that STDOUT was opened on, even if the body throws', () => {
    const path = join(folder, 'local');
    const body = () => {
      STDOUT.open('>', path);
      for (let line = 0; line < 100; line++) print('x');
      throw new Error('stop');
    };
    expect(() => local(STDOUT, body)).toThrow('stop');
    expect([readFileSync(path, 'utf8').length, STDOUT.fileno()]).toEqual([100, 1]);
  });
});

describe('ARGV', () => {
  function given(...texts) {
    const paths = texts.map((text, index) => {
      const path = join(folder, `argument-${index}`);
      writeFileSync(path, text);
      return path;
    });
    jest.replaceProperty(process, 'argv', ['node', 'script', ...paths]);
    ARGV.close();
  }

  test('reads each file in turn, counts on through them, and uses up the arguments', () => {
    given('a\nb', '', 'c\n');
    const lines = Array.from(ARGV, (line) => [line, ARGV.input_line_number(), ARGV.eof()]);
    expect(lines).toEqual([
      ['a\n', 1, false],
      ['b', 2, true],
      ['c\n', 3, true],
    ]);
    expect(process.argv).toEqual(['node', 'script']);
  });

  test('close at the end of a file starts the count again', () => {
    given('a\nb\n', 'c\n');
    const numbers = [];
    while (ARGV.readline()) {
      numbers.push(ARGV.input_line_number());
      if (ARGV.eof()) ARGV.close();
    }
    expect(numbers).toEqual([1, 2, 1]);
  });

  test('warns of what it cannot read, takes no mode or command from a name, and goes on', () => {
    const warning = jest.spyOn(process, 'emitWarning').mockImplementation();
    given('a\n');
    const [path] = process.argv.slice(2);
    process.argv.splice(2, 0, 'echo hello |', `>${path}`, `<${path}`, folder);
    expect([...ARGV]).toEqual(['a\n']);
    expect(warning.mock.calls.map(([, { code }]) => code)).toEqual(Array(4).fill('WARN_CANNOT_OPEN'));
  });

  test('a layer and a separator hold for every file', () => {
    given('\ufeffa\r\nb', Buffer.from('\ufeffé\r\n', 'utf16le'));
    ARGV.binmode(':auto');
    ARGV.input_record_separator(undefined);
    expect([...ARGV]).toEqual(['a\nb', 'é\n']);
  });
});
