// released-exports.json is what `exportedNames` gives for the last release. A name is never taken out of it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '@perltie/build';
import { exportedNames } from '../src/exported-names';

const released = JSON.parse(readFileSync(join(__dirname, 'released-exports.json'), 'utf8'));

let today;
beforeAll(() => (today = exportedNames(ROOT)));

test.each(Object.keys(released))('%s still has every value and type that was released', (path) => {
  const lost = (kind) => released[path][kind].filter((name) => !today[path]?.[kind].includes(name));
  expect({ values: lost('values'), types: lost('types') }).toEqual({ values: [], types: [] });
});
