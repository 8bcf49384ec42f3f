// Sizes in bytes, minified by esbuild.
import { gzipSync } from 'node:zlib';
import { bundle } from '../src/bundle';

const sizeOf = (source) => Buffer.byteLength(bundle(source).code);

test('tie with LRU is at most 26 kB', () => {
  const ours = sizeOf("export { tie } from 'perltie'; export { LRU } from 'perltie/lru'");
  expect(ours).toBeLessThanOrEqual(26_000);
});

test('memoize is at most 34 kB', () => {
  const ours = sizeOf("export { memoize } from 'perltie/memoize'");
  expect(ours).toBeLessThanOrEqual(34_000);
});

test('all of core is under 14 kB gzipped, and pulls in no other package', () => {
  const { code, inputs } = bundle("export * from 'perltie'");
  expect(inputs).toContain('dist/core/tie.mjs');
  expect(inputs.filter((file) => !file.startsWith('dist/core/'))).toEqual([]);
  expect(gzipSync(code).length).toBeLessThan(14_000);
});

test('a program that uses only str, num and bool gets no code for variables', () => {
  const { code, inputs } = bundle("export { bool, num, str } from 'perltie'");
  expect(inputs.filter((file) => /\/(hashes|arrays|handles)\//.test(file))).toEqual([]);
  expect(code.length).toBeLessThan(4000);
});
