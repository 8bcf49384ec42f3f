import { ROOT } from '@perltie/build';
import { output } from '@perltie/harness';

test('more strings than one object should hold are each computed once, and can be forgotten', async () => {
  const script = `
    const { flush_cache, forget, memoize } = require('perltie/memoize');
    let runs = 0;
    const numbered = memoize((word) => ++runs);
    for (let pass = 0; pass < 2; pass++) for (let n = 1; n <= 4_200_000; n++) numbered('k' + n);
    const last = 'k4200000';
    const found = [runs, numbered(last), forget(numbered, 'k1'), forget(numbered, last), forget(numbered, last)];
    flush_cache(numbered);
    JSON.stringify([...found, forget(numbered, 'k4199999')])`;
  const printed = await output(process.execPath, ['-p', script], { cwd: ROOT, timeout: 240_000 });
  expect(JSON.parse(printed)).toEqual([4_200_000, 4_200_000, true, true, false, false]);
}, 300_000);
