import { disagreement } from '../src/replay';
import { storedTraces } from '../src/trace';

export function agreesWithPerl(family) {
  test.each(Object.keys(family.suites))('every step of %s agrees with Perl', (suite) => {
    const traces = storedTraces(suite);
    expect(traces.length).toBeGreaterThan(0);
    expect(traces.map((trace) => disagreement(trace, family)).filter(Boolean)).toEqual([]);
  });
}
