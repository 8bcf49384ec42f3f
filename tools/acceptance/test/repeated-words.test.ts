import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '@perltie/build';
import { describeWith, perlModule, run, temporaryFolder } from '@perltie/harness';
import { layOut } from './compiled-examples';
import { runExample } from './run-example';

const TEXT = 'Café then œuf\nconstructor isn’t 10 once\nCAFÉ Then Œuf\nConstructor isn’t 10 café\n';
const REPORT = 'Café: 3\nthen: 2\nœuf: 2\nconstructor: 2\nisn’t: 2\n10: 2\n';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const WINDOWS = { œ: '\x9c', Œ: '\x8c', '’': '\x92' };

const SAVED_AS = {
  'UTF-8': TEXT,
  'UTF-8 with a mark': `\ufeff${TEXT}`,
  CRLF: TEXT.replaceAll('\n', '\r\n'),
  'UTF-16LE': utf16(`\ufeff${TEXT}`),
  'UTF-16BE': utf16(`\ufeff${TEXT}`).swap16(),
  'UTF-16LE with no mark': utf16(TEXT),
  'UTF-16BE with no mark': utf16(TEXT).swap16(),
  'Windows-1252': Buffer.from(
    TEXT.replace(/[œŒ’]/g, (letter) => WINDOWS[letter]),
    'latin1',
  ),
  'separate accents': TEXT.normalize('NFD'),
};

const folder = temporaryFolder();
const compiled = layOut('repeated-words').port;
const port = (...args) => run(process.execPath, [compiled, ...args], { cwd: folder });
const started = (...args) => runExample(['repeated-words', ...args], { env: { INIT_CWD: folder } });
const perl = (...args) => run('perl', [join(ROOT, 'examples/repeated-words.pl'), ...args], { cwd: folder });

function behaves(report) {
  test.each(Object.keys(SAVED_AS))('gives the same report for %s', async (form) => {
    writeFileSync(join(folder, 'my text'), SAVED_AS[form]);
    expect(await report('my text')).toEqual({ status: 0, stdout: REPORT, stderr: '' });
  });

  test.each([
    ['absent', undefined, 'no such file or directory'],
    ['binary', Buffer.of(0x89, 0x50, 0, 0, 0, 0, 1, 2), 'it is not text in UTF-8, UTF-16 or Windows-1252'],
    [
      'damaged',
      Buffer.concat([Buffer.from(TEXT), Buffer.of(0xe9, 0x20)]),
      'line 5 has a byte that is not UTF-8, as the rest is; mend it or save the file again',
    ],
    ['padded', 'one two three one two three\0\n\n\n', 'it is not text in UTF-8, UTF-16 or Windows-1252'],
    ['cut', utf16('\ufeffab').subarray(0, 5), 'it is not text in UTF-8, UTF-16 or Windows-1252'],
  ])('gives one clear line for a file that is %s', async (name, bytes, reason) => {
    if (bytes) writeFileSync(join(folder, name), bytes);
    expect(await report(name)).toEqual({ status: 1, stdout: '', stderr: `Cannot read ${name}: ${reason}\n` });
  });
}

describe('the port', () => behaves(port));

test("npm start finds a file from the user's folder", async () => {
  writeFileSync(join(folder, 'here'), TEXT);
  expect(await started('here')).toEqual({ status: 0, stdout: REPORT, stderr: '' });
});

const MODULES = [
  perlModule('Hash::Case', 'libhash-case-perl'),
  perlModule('Tie::Hash::Indexed', 'libtie-hash-indexed-perl'),
];

describeWith(MODULES, 'repeated-words.pl on saved files', () => {
  behaves(perl);

  test('reads the README when it is given no file, as the port does', async () => {
    const ours = await started();
    expect(ours.stdout).toMatch(/^perltie: \d+\n/);
    expect(ours).toEqual(await perl());
  });
});
