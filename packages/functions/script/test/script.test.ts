import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { failure, temporaryFolder } from '@perltie/harness';
import fc from 'fast-check';
import * as builtins from 'perltie/builtins';
import * as io from 'perltie/io';
import * as regexp from 'perltie/regexp';
import { RegexpHash } from 'perltie/regexp-hash';
import { StdArray } from 'perltie/std-array';
import {
  bool,
  box,
  chomp,
  chr,
  die,
  ERRNO,
  handle,
  hex,
  lastMatch,
  length,
  match,
  num,
  open,
  ord,
} from 'perltie/script';
import {
  flock,
  LOCK_EX,
  LOCK_NB,
  LOCK_UN,
  print,
  printf,
  qr,
  say,
  select,
  split,
  sprintf,
  STDERR,
} from 'perltie/script';
import { matchAll, ref, subst, substr, tie, TieHandle, tr, uc, untie, warn } from 'perltie/script';

const folder = temporaryFolder();

function fileOf(name, contents) {
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

/** What `write` prints to a new handle. */
function printed(write) {
  const text = box('');
  write(open('>', text));
  return text.value;
}

function thrownBy(act) {
  try {
    act();
  } catch (error) {
    return error;
  }
}

class Capture extends TieHandle {
  text = '';

  WRITE(text) {
    this.text += text;
  }
}

describe('strings', () => {
  test('are looked at as bytes, and come back as text', () => {
    expect([length('é'), sprintf('%-4s.', 'é'), uc('é')]).toEqual([2, 'é  .', 'é']);
    expect([substr('é', 0, 1), chr(0xe9), ord('é')]).toEqual(['\udcc3', '\udce9', 0xc3]);
    expect(split(' ', 'là bas')).toEqual(['là', 'bas']);
    expect(subst('%C3%A9', qr`%(..)`, (m) => chr(hex(m[1])), 'g')).toBe('é');
  });

  test('chr makes a character of a number that is no byte', () => {
    expect([chr(0x20ac), chr(-1), chr('65')]).toEqual(['€', '\ufffd', 'A']);
    expect(() => chr(0x110000)).toThrow(failure('ERR_BAD_ARGUMENT'));
  });

  test('tr.count counts bytes', () => {
    expect([tr.count('café', 'a-z'), tr.count('café', 'a-z', 'c'), tr.count('à', 'é')]).toEqual([3, 2, 1]);
  });

  test('a pattern of ASCII gives the same pieces and offsets as one that must see the bytes', () => {
    const text = fc.string({ unit: fc.constantFrom(...'ab1 ,é€😀', '\udcc3', '\udca9'), maxLength: 12 });
    const source = fc.constantFrom(...String.raw`, \s+ ^\w b$ (\d)|a \b[ab]+ (?<!a)(b) a(?!,)`.split(' '));
    const placed = (m) => [...m, m.start(), m.end(), m.start(1), m.prematch, m.postmatch].join('|');
    fc.assert(
      fc.property(source, text, (given, subject) => {
        // Asking this puts a pattern in steady use.
        void qr(given).native;
        // The second takes any byte, in a branch that never matches.
        const [ascii, other] = [qr(given), qr(`${given}|(?!).`)].map((pattern) => [
          split(pattern, subject, 5),
          subst(subject, pattern, ''),
          subst(subject, pattern, placed, 'g'),
          [...matchAll(subject, pattern)].map(placed),
        ]);
        expect(ascii).toEqual(other);
      }),
      { numRuns: 1000 },
    );
  });

  test('chomp can be given to map', () => {
    expect(['a\n', 'b1\n', '\udcc3\udca9\n'].map(chomp)).toEqual(['a', 'b1', 'é']);
  });

  test('a long text can be taken apart from the front', () => {
    const words = Array.from({ length: 300 }, (_, at) => ['é', 'a€b', '😀', '\udce9x'][at % 4] + at);
    const taken = [];
    const rest = box(words.join(' '));
    while (subst(rest, qr`^(\S+) ?`, (m) => void taken.push(m[1])));
    expect(taken).toEqual(words);

    let bytes = '';
    for (let text = words.join(' '); text !== ''; text = substr(text, 1)) bytes += substr(text, 0, 1);
    expect(substr(bytes, 0)).toBe(words.join(' '));
  });
});

describe('beside the imports that read characters', () => {
  test('those keep their meaning', () => {
    expect([match('café', qr`\w+`)[0], regexp.match('café', regexp.qr`\w+`)[0]]).toEqual(['caf', 'café']);
    expect([match('café', '\\w+')[0], regexp.match('café', '\\w+')[0]]).toEqual(['caf', 'café']);
    expect([length('é'), builtins.length('é')]).toEqual([2, 1]);
  });

  test('the function decides how a pattern reads, whichever qr made it', () => {
    expect(match('é café', regexp.qr`c\w+`)).toEqual(['caf']);
    expect(match('é café', regexp.qr`fé`).start()).toBe(5);
    expect(regexp.match('é café', qr`c\w+`)).toEqual(['café']);
    expect(regexp.match('é café', qr`f\Qé\E`).start()).toBe(4);
    expect(match('à', qr`^${regexp.qr`.`}`)).toEqual(['\udcc3']);
    expect(regexp.match('à.', regexp.qr`^${qr`\Qà\E`}\W`)).toEqual(['à.']);
    const group = new regexp.RegGrp({ reggrp: [{ regexp: qr`é\w`, replacement: '-' }] });
    expect(group.exec('aéè')).toBe('a-');
  });

  test('test, and so a RegexpHash, follows the qr that made the pattern', () => {
    expect([qr`^..$`.test('é'), regexp.qr`^..$`.test('é')]).toEqual([true, false]);
    const kinds = tie({}, RegexpHash);
    for (let at = 0; at < 50; at++) kinds[ref(qr`word${at}`)] = 'plain';
    kinds[ref(qr`café \S\S$`)] = 'bytes';
    expect(kinds['un café é']).toBe('bytes');
  });

  test('there is one lastMatch', () => {
    match('à la', qr`(\S+) (?<rest>.+)`);
    expect([lastMatch[1], regexp.lastMatch.rest]).toEqual(['à', 'la']);
  });

  test('a function or a token in a pattern gets text', () => {
    const seen = [];
    match('é!', qr`(\S\S)${(m) => seen.push(m[1], lastMatch[1])}`);
    expect(seen).toEqual(['é', 'é']);
    const tag = regexp.Token.create(regexp.HTMLToken.create_token('<p a="">'));
    expect(match('é <p a="é">é', qr`(${tag})(..)`).slice(1)).toEqual(['<p a="é">', 'é']);
  });

  test('an error shows the pattern as it was written', () => {
    expect(() => qr('é(')).toThrow('m/é( <-- HERE');
  });

  test('a handle is the same one, and each import counts in its own way', () => {
    const text = box('');
    const theirs = io.open('>', text);
    printf(theirs, '%-3s|', 'é');
    theirs.printf('%-3s|', 'é');
    const before = select(theirs);
    printf('%-3s|', 'é');
    select(before);
    expect(text.value).toBe('é |é  |é |');
  });
});

describe('handles', () => {
  test('open gives undefined if the system refuses, and ERRNO says why', () => {
    expect(open('<', join(folder, 'missing'))).toBeUndefined();
    expect([`${ERRNO}`, '' + ERRNO, num(ERRNO), +ERRNO, bool(ERRNO)]).toEqual([
      ...['No such file or directory', 'No such file or directory'],
      ...[2, 2, true],
    ]);
    expect(open('>', folder)).toBeUndefined();
    expect(sprintf('%d %s', ERRNO, ERRNO)).toBe('21 Is a directory');
  });

  test('open still throws at a mistake in the program', () => {
    expect(() => open('<<', 'x')).toThrow(failure('ERR_BAD_MODE'));
  });

  test.each(['<', '<:raw'])('read and getc count bytes under %s', (mode) => {
    const fh = open(mode, fileOf('accents', 'é€ là\nà\n'));
    expect([fh.getc(), fh.read(4), fh.tell(), fh.readline()]).toEqual(['\udcc3', '\udca9€', 5, ' là\n']);
    fh.binmode();
    expect(fh.readline()).toBe('à\n');
  });

  test('print, say and printf take a handle first, and an array for its items', () => {
    expect(printed((fh) => print(fh, 'a', ['b', 1.5], []))).toBe('ab1.5');
    expect(printed((fh) => say(fh, tie([], StdArray).concat('x', 'y')))).toBe('xy\n');
    expect(printed((fh) => printf(fh, '%3s|%s|', ['é', 'b']) && fh.printf('%3s', 'é'))).toBe(' é|b| é');
  });

  test('a list may be too long to spread, on a tied handle too', () => {
    const lines = Array(300_000).fill('é\n');
    expect(printed((fh) => print(fh, lines))).toBe(lines.join(''));
    const capture = new Capture();
    const fh = tie(handle(), capture);
    say(fh, lines);
    printf(fh, '%3s', 'é');
    expect(capture.text).toBe(`${lines.join('')}\n é`);
  });

  test('flock with LOCK_NB gives false while another handle has the lock', () => {
    const path = fileOf('locked', '');
    const [holder, other] = [open('>>', path), open('>>', path)];
    expect([flock(holder, LOCK_EX), flock(other, LOCK_EX | LOCK_NB)]).toEqual([true, false]);
    expect(`${ERRNO}`).toBe('Resource temporarily unavailable');
    print(holder, 'saved');
    flock(holder, LOCK_UN);
    expect([flock(other, LOCK_EX | LOCK_NB), readFileSync(path, 'utf8')]).toEqual([true, 'saved']);
    other.close();
  });
});

describe('die and warn', () => {
  test('catch gets an Error, which in a string is the text', () => {
    const error = thrownBy(() => die('No ', ['é', 1], box('!'), '\n'));
    expect(error).toBeInstanceOf(Error);
    expect([error.code, error.message, `${error}`]).toEqual(['ERR_DIED', 'No é1!\n', 'No é1!\n']);
  });

  test('a text with no final newline gets the place of the call', () => {
    const line = /:(\d+):\d+\)?$/m.exec(new Error().stack)[1];
    expect(thrownBy(() => die('Oops')).message).toBe(`Oops at ${__filename} line ${Number(line) + 1}.\n`);
    expect(thrownBy(() => die()).message).toMatch(/^Died at .* line \d+\.\n$/);
  });

  test('an object is thrown as it is', () => {
    const thrown = new RangeError('mine');
    expect(thrownBy(() => die(thrown))).toBe(thrown);
  });

  test('warn prints through a tied STDERR', () => {
    const capture = new Capture();
    tie(STDERR, capture);
    warn('Careful', '\n');
    warn();
    untie(STDERR);
    expect(capture.text).toMatch(/^Careful\nWarning: something's wrong at .* line \d+\.\n$/);
  });
});
