import { ROOT } from '@perltie/build';
import { buildSync } from 'esbuild';

/** What a user's bundler keeps of the built package for these names. */
function bundle(names) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export ${names} from 'perltie/builtins'`, resolveDir: ROOT },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

/** For each function, a piece of code that no other needs. */
const MARKS = {
  sprintf: 'Invalid conversion',
  Dumper: 'DUMMY',
  tr: 'runs backwards',
  range: 'outside the integer range',
  substr: 'outside of string',
  rindex: 'lastIndexOf',
  ucfirst: 'normalize',
  repeat: 'repeat count',
  sort: 'then a function',
  join: 'write join',
  mod: 'modulus zero',
  oct: 'octal',
};

test.each(Object.keys(MARKS))('a bundle of %s holds none of the other functions', (name) => {
  const code = bundle(`{ ${name} }`);
  expect(Object.keys(MARKS).filter((other) => code.includes(MARKS[other]))).toEqual([name]);
});

test.each(['lc', 'chomp', 'cmp', 'length'])('a bundle of %s is under 4 kB, with what it needs of core', (name) => {
  expect(bundle(`{ ${name} }`).length).toBeLessThan(4000);
});

test('a bundle of int, which can print a warning, is under 5 kB', () => {
  expect(bundle('{ int }').length).toBeLessThan(5000);
});
