import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith, perlModule, temporaryFolder } from '@perltie/harness';
import fc from 'fast-check';
import { box, tie } from 'perltie';
import { handle, open, StdHandle, TieHandle } from 'perltie/io';
import { askPerl, perform } from './handles-perl';

const SCRIPTS = Number(process.env.HANDLE_SCRIPTS ?? 40);

const folder = temporaryFolder();
let files = 0;

const textOf = (letters, maxLength) =>
  fc.string({ unit: fc.constantFrom('a', 'b', '\n', '\n', '\r\n', '\r', ...letters), maxLength, size: 'max' });
const step = (name, ...args) => fc.tuple(fc.constant(name), ...args);
const stepsOf = (choices) => fc.array(fc.oneof(...choices), { minLength: 1, maxLength: 12 });

const reads = [
  ...['readline', 'readline', 'lines', 'getc', 'eof', 'input_line_number'].map((name) => step(name)),
  step('read', fc.nat(5)),
  step('input_record_separator', fc.constantFrom('\n', '', null, 'ab', 'aa', '\n\n', '\r\n')),
];
const writes = (letters) => [
  step('print', textOf(letters, 4), fc.oneof(fc.integer(), fc.constant(1e21), fc.constant(null))),
  step('say', textOf(letters, 4)),
  step('printf', fc.constant('%3s|%.1f\n'), textOf(letters, 2), fc.constant(2.25)),
];
const returns = [step('tell'), step('go_back'), step('seek', fc.constant(0), fc.constantFrom(0, 1, 2))];
const jumps = [...returns, step('seek', fc.nat(9), fc.constantFrom(0, 1, 2))];

const hex = (text, encoding) => Buffer.from(text, encoding).toString('hex');
const swapped = (text) => Buffer.from(text, 'utf16le').swap16().toString('hex');

/** A layer, letters that it can hold, and the bytes of a text under it. */
const LAYERS = [
  [':raw', 'é\0\xff', (text) => hex(text, 'latin1')],
  [':utf8', 'é€💀', (text) => hex(text, 'utf8')],
  [':encoding(UTF-8)', 'é€💀', (text) => hex(text, 'utf8')],
  [':raw:crlf', 'é', (text) => hex(text, 'latin1')],
  [':crlf:utf8', 'é💀', (text) => hex(text, 'utf8')],
  [':encoding(latin1)', 'é\x80', (text) => hex(text, 'latin1')],
  [':encoding(cp1252)', 'é€', (text) => hex(text.replaceAll('€', '\x80'), 'latin1')],
  [':encoding(UTF-16LE)', 'é💀\u0a0d', (text) => hex(text, 'utf16le')],
  [':encoding(UTF-16BE)', 'é💀\u0a0d', swapped],
];

function agrees(scripts, run) {
  const sample = Array.isArray(scripts) ? scripts : fc.sample(scripts, SCRIPTS);
  askPerl(sample, folder).forEach((theirs, at) => {
    const script = JSON.stringify(sample[at]);
    expect({ script, ...run(sample[at]) }).toEqual({ script, ...theirs });
  });
}

const onFile =
  (opener) =>
  ({ mode, bytes, steps }) => {
    const path = join(folder, `ours-${files++}`);
    writeFileSync(path, bytes, 'hex');
    const fh = opener(mode, path);
    const answers = perform(fh, steps);
    fh.close();
    return { answers, bytes: readFileSync(path, 'hex') };
  };

const fileScripts = (modes, bytes, choices) =>
  fc.record({ mode: fc.constantFrom(...modes), bytes, steps: stepsOf(choices) });

describeWith([perlModule('JSON::PP', 'perl')], 'beside Perl', () => {
  describe.each(LAYERS)('under %s', (layer, letters, bytesOf) => {
    // Under :crlf, Perl's `read` loses a carriage return that ends the file.
    const bytes = textOf(letters, 20).map((text) =>
      bytesOf(layer.includes('crlf') ? text.replace(/\r$/, '\ra') : text),
    );

    test('reading gives the same text and positions', () => {
      agrees(fileScripts([`<${layer}`], bytes, [...reads, ...returns]), onFile(open));
    });

    test('writing gives the same bytes and positions', () => {
      agrees(fileScripts([`>${layer}`, `>>${layer}`], bytes, [...writes(letters), step('tell')]), onFile(open));
    });
  });

  test.each([
    ['a handle', open],
    ['StdHandle', (mode, target) => tie(handle(), StdHandle, mode, target)],
  ])('%s reads, writes and seeks in any order', (_, opener) => {
    const bytes = textOf('é', 20).map((text) => hex(text, 'latin1'));
    agrees(fileScripts(['+<:raw', '+>:raw'], bytes, [...reads, ...writes('é'), ...jumps]), onFile(opener));
  });

  test('a box reads, writes and seeks in any order', () => {
    // No jumps: past the end of a string, a read that finds nothing moves Perl's position.
    const steps = stepsOf([...reads, ...writes(''), ...returns]);
    agrees(fc.record({ mode: fc.constantFrom('+<', '+>'), text: textOf('', 20), steps }), (script) => {
      const text = box(script.text);
      return { answers: perform(open(script.mode, text), script.steps), text: text.value };
    });
  });

  test('binmode changes how the rest is read', () => {
    const steps = [['readline'], ['binmode', ':utf8'], ['getc'], ['tell'], ['binmode'], ['read', 2], ['tell']];
    agrees([{ mode: '<:raw', bytes: hex('é\n€é\r\n', 'utf8'), steps }], onFile(open));
  });

  test(':encoding(UTF-16) follows a byte-order mark, and writes one', () => {
    const mode = '<:encoding(UTF-16)';
    const scripts = [
      { mode, bytes: hex('\ufeffé\n💀', 'utf16le'), steps: [['lines']] },
      { mode, bytes: swapped('\ufeffé\n💀'), steps: [['lines']] },
      {
        mode: '>:encoding(UTF-16)',
        bytes: '',
        steps: [
          ['say', 'é'],
          ['say', '💀'],
        ],
      },
    ];
    agrees(scripts, onFile(open));
  });

  test('the encodings of one byte a character have the same letters', () => {
    const letters = Buffer.from(Array.from({ length: 0x12 }, (_, index) => 0xe0 + index)).toString('hex');
    const names = ['latin2', 'latin5', 'latin9', 'iso-8859-5', 'iso-8859-7', 'cp1250', 'cp1251', 'koi8-r', 'cp866'];
    const scripts = names.map((name) => ({ mode: `<:encoding(${name})`, bytes: `80a4${letters}`, steps: [['lines']] }));
    agrees(scripts, onFile(open));
  });

  test('each operation makes the same calls on a tied handle', () => {
    const steps = stepsOf([
      ...writes('é'),
      ...['readline', 'lines', 'getc', 'eof', 'tell', 'fileno', 'close', 'binmode'].map((name) => step(name)),
      step('read', fc.nat(5)),
      step('seek', fc.nat(5), fc.nat(2)),
      step('binmode', fc.constant(':utf8')),
      step('open', fc.constant('<'), fc.constant('name')),
    ]);
    agrees(fc.record({ handler: fc.constant('Recorder'), steps }), (script) => {
      const calls = [];
      const lines = ['one\n', 'two\n'];
      const answers = { READLINE: () => lines.shift(), READ: () => 'read', GETC: () => 'c' };
      const method =
        (name) =>
        (...args) => {
          calls.push([name, ...args]);
          return name in answers ? answers[name]() : 7;
        };
      const names = 'PRINT PRINTF READLINE READ GETC EOF CLOSE OPEN BINMODE FILENO SEEK TELL'.split(' ');
      const fh = tie(handle(), Object.fromEntries(names.map((name) => [name, method(name)])));
      return { answers: perform(fh, script.steps), calls };
    });
  });

  test('TieHandle makes the same calls as Tie::Handle', () => {
    const steps = stepsOf([...writes('é'), step('getc')]);
    agrees(fc.record({ handler: fc.constant('Writer'), steps }), (script) => {
      const calls = [];
      class Writer extends TieHandle {
        WRITE(...args) {
          calls.push(['WRITE', ...args]);
        }
        READ(length) {
          calls.push(['READ', length]);
          return 'r';
        }
      }
      return { answers: perform(tie(handle(), Writer), script.steps), calls };
    });
  });
});
