import { report } from '../src/report';
import { ratioOf } from '../src/results';
import { geometricMean, median, spread } from '../src/statistics';
import { workload } from '../src/workloads';

const row = (target, ...heats) => ({
  ...{ group: 'perl', work: 'a < b', peer: 'them', unit: 'ns', target },
  heats: heats.map(([ours, theirs]) => ({ workload: 'words', ours, theirs })),
});

test('the statistics', () => {
  expect([median([9, 1, 2]), median([1, 2, 4, 9]), spread([8, 9, 10, 11, 12])]).toEqual([2, 3, 0.1]);
  expect(geometricMean([0.5, 8])).toBeCloseTo(2);
});

test('a ratio pairs its samples, so that a slow spell which hits both sides cancels', () => {
  expect(
    ratioOf(
      row(1, [
        [10, 100, 300],
        [20, 200, 100],
      ]),
    ),
  ).toBeCloseTo(0.5);
});

test('a row that misses its target is marked', () => {
  const rows = [row(1, [[1], [2]]), row(0.5, [[1], [2]], [[4], [2]])];
  const text = report({ rows, growth: [], imports: [] });
  expect(text).toMatch(/\| 0\.50 +\| 0\.50 +\| 1 +\|\n.*\| 1\.00 +\| 2\.00 +\| 0\.5 \*\*missed\*\* \|/);
  expect(text).toContain('**0.71**. The target is 0.2, which is **missed**');
});

test('whole programs come first, with a mean for each kind of function', () => {
  const program = (...heats) => ({ ...row(1.5, ...heats), group: 'programs' });
  const rows = [row(1, [[1], [2]]), program([[1], [2]], [[1], [1]]), program([[1], [8]], [[4], [1]])];
  expect(report({ rows, growth: [], imports: [] })).toMatch(
    /^## Whole programs\n[^#]*\| \*\*0\.25\*\* +\| \*\*2\.00\*\* +\|/,
  );
});

test('the workloads hit, miss and lean as their names say', () => {
  const [uniform, skewed, missing] = ['uniform', 'skewed', 'missing'].map((choice) => workload('words', choice));
  const share = ({ sequence }, keys) => sequence.filter((key) => keys.has(key)).length / sequence.length;
  const [all, topTen] = [new Set(uniform.keys), new Set(uniform.keys.slice(0, 10))];
  expect([all.size, share(uniform, all), share(skewed, all), share(missing, all)]).toEqual([1000, 1, 1, 0]);
  expect(share(uniform, topTen)).toBeLessThan(0.02);
  expect(share(skewed, topTen)).toBeGreaterThan(0.3);
});
