import fs from 'node:fs';
import fc from 'fast-check';
import { untie } from 'perltie';
import { useFiles } from './files';

const { over } = useFiles();

const LENGTHS = [0, 1, 7, 300, 5000, 2 ** 14 - 2, 2 ** 14, 40_000];
const line = fc.tuple(fc.constantFrom(...'abé'), fc.constantFrom(...LENGTHS)).map(([unit, n]) => unit.repeat(n));
const place = fc.nat(70);
const values = fc.array(line, { maxLength: 3 });
const step = fc.oneof(
  { weight: 6, arbitrary: fc.tuple(fc.constant('run'), place, values, fc.constantFrom(1, 1, -1, 3)) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('splice'), place, values, fc.nat(4)) },
  { weight: 2, arbitrary: fc.tuple(fc.constantFrom('push', 'resize'), place, values) },
  { weight: 2, arbitrary: fc.tuple(fc.constantFrom('defer', 'defer', 'flush')) },
);

const resize = (model, size) => Array.from({ length: size }, (_, index) => model[index] ?? '');

test('files of many blocks agree with a plain array, whatever is deferred', () => {
  const setting = fc.record({ recsep: fc.constantFrom('\n', '<=>'), memory: fc.constantFrom(0, 6000, 2 ** 21) });
  const contents = fc.array(line, { minLength: 40, maxLength: 60 });
  const steps = fc.array(step, { minLength: 10, maxLength: 25 });
  const property = fc.property(setting, contents, steps, (options, initial, taken) => {
    let model = [...initial, 'unterminated'];
    const { lines, file, path } = over(model.join(options.recsep), options);
    for (const [name, at, given, by] of taken) {
      if (name === 'run') {
        [...given, ...given].forEach((value, turn) => {
          const index = Math.abs(at + turn * by);
          model = resize(model, Math.max(model.length, index + 1));
          lines[index] = model[index] = value;
        });
      } else if (name === 'splice') expect(lines.splice(at, by, ...given)).toEqual(model.splice(at, by, ...given));
      else if (name === 'push') expect(lines.push(...given)).toBe(model.push(...given));
      else if (name === 'resize') model = resize(model, (lines.length = at));
      else file[name]();
      expect(lines.length).toBe(model.length);
      expect(model.findIndex((value, index) => index % 7 === (at ?? 0) % 7 && lines[index] !== value)).toBe(-1);
    }
    untie(lines);
    const ending = model.length === 0 || model.at(-1) === 'unterminated' ? '' : options.recsep;
    const text = fs.readFileSync(path, 'utf8');
    const expected = model.join(options.recsep);
    // A line that once followed the last one has left it a separator.
    expect([expected + ending, expected + options.recsep].includes(text)).toBe(true);
    fs.rmSync(path);
  });
  fc.assert(property, { numRuns: 15 });
});
