import { describeWith } from '@perltie/harness';
import { checkPort } from 'perltie/testing';
import { layOut, names, read } from './compiled-examples';
import { ARGUMENTS, unmetNeedsOf } from './example-needs';

test('every example that reads an input is given one to vary', () => {
  const readers = names.filter((name) => /ARGV|STDIN|<>/.test(read(`${name}.pl`)));
  expect(readers).toEqual(Object.keys(ARGUMENTS));
});

for (const [name, args] of Object.entries(ARGUMENTS)) {
  describeWith(unmetNeedsOf(read(`${name}.pl`)), `${name}.pl and its port`, () => {
    test('agree on every variant of their input', async () => {
      const { verdict, variant, differences, notes } = await checkPort({ ...layOut(name), args, vary: true });
      expect({ verdict, variant, differences }).toEqual({ verdict: 'same', differences: [] });
      expect(notes).toContainEqual(expect.stringMatching(/^They also agree on [1-9]\d* variants/));
      expect(notes).not.toContainEqual(expect.stringMatching(/^Skipped/));
    }, 180_000);
  });
}
