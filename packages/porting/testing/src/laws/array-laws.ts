import { assign, clear, del, exists } from '@perltie/core';
import { spliceRange } from '@perltie/kit';
import type { Arbitrary } from 'fast-check';
import { ArrayModel } from './array-model';
import { fastCheck } from './fast-check';
import { code, type Laws, oneOf, type Step } from './laws';
import type { Settings } from './options';

type ArrayStep = Step<ArrayModel>;
type Run = (array: unknown[], model: ArrayModel) => void;

const reading = (source: string, run: Run): ArrayStep => ({ source: `${source};`, run });
const writing = (source: string, run: Run): ArrayStep => ({ source: `${source};`, writes: true, run });
const list = (values: unknown[]) => values.map(code).join(', ');

const SURVEY = reading('[...a]', (array, model) => {
  // First, since the spread of an array that claims to be huge would not end.
  model.saw('the length', array.length, model.size);
  model.sawElements([...array]);
});

const WHOLE = [
  SURVEY,
  writing('a.pop()', (array, model) => model.saw('the result', array.pop(), model.splice(-1, 1)[0])),
  writing('a.shift()', (array, model) => model.saw('the result', array.shift(), model.splice(0, 1)[0])),
  writing('clear(a)', (array, model) => {
    clear(array);
    model.resize(0);
  }),
];

const AT_AN_INDEX: ((index: number, value: unknown) => ArrayStep)[] = [
  (index) => reading(`a[${index}]`, (array, model) => model.saw('the value', array[index], model.at(index))),
  (index) => reading(`a[${~index}]`, (array, model) => model.saw('the value', array[~index], model.at(~index))),
  (index) => reading(`exists(a, ${index})`, (array, model) => model.sawExists(index, exists(array, index))),
  (index, value) =>
    writing(`a[${index}] = ${code(value)}`, (array, model) => {
      array[index] = value;
      model.store(index, value);
    }),
  (index) =>
    writing(`del(a, ${index})`, (array, model) => {
      model.saw('the result', del(array, index), model.at(index));
      model.sawDelete(index, array.length);
    }),
  (size) =>
    writing(`a.length = ${size}`, (array, model) => {
      array.length = size;
      model.resize(size);
    }),
];

const WITH_VALUES: ((values: unknown[]) => ArrayStep)[] = [
  (values) =>
    writing(`a.push(${list(values)})`, (array, model) => {
      model.splice(model.size, 0, values);
      model.saw('the result', array.push(...values), model.size);
    }),
  (values) =>
    writing(`a.unshift(${list(values)})`, (array, model) => {
      model.splice(0, 0, values);
      model.saw('the result', array.unshift(...values), model.size);
    }),
  (values) =>
    writing(`assign(a, [${list(values)}])`, (array, model) => {
      assign(array, values);
      model.splice(0, Infinity, values);
    }),
];

function splice(args: [offset: number, length?: number, ...values: unknown[]]): ArrayStep {
  const [offset, length, ...values] = args;
  return writing(`a.splice(${list(args)})`, (array, model) => {
    // Perl refuses an offset before the start, and warns of one past the end.
    if (Math.abs(offset) > model.size) return;
    const removed = model.splice(...spliceRange(model, model.size, offset, length), values);
    model.saw('the result', array.splice(...(args as [number, number])), removed);
  });
}

function sequences(settings: Settings): Arbitrary<ArrayStep[]> {
  const fc = fastCheck();
  const value = oneOf(settings.values);
  const values = fc.array(value, { maxLength: 4 });
  const offset = fc.integer({ min: -3, max: 5 });
  const indexed = fc.tuple(fc.constantFrom(...AT_AN_INDEX), fc.nat(7), value);
  const listed = fc.tuple(fc.constantFrom(...WITH_VALUES), values);
  const step = fc.oneof(
    { weight: 8, arbitrary: indexed.map(([make, ...args]) => make(...args)) },
    { weight: 4, arbitrary: listed.map(([make, given]) => make(given)) },
    { weight: 4, arbitrary: fc.constantFrom(...WHOLE) },
    {
      weight: 3,
      arbitrary: fc.tuple(offset, offset, values).map(([at, length, given]) => splice([at, length, ...given])),
    },
    { weight: 1, arbitrary: offset.map((at) => splice([at])) },
  );
  return fc.array(step, { maxLength: 40, size: 'max' }).map((steps) => [...steps, SURVEY]);
}

export const ARRAY_LAWS: Laws<ArrayModel> = {
  noun: 'an array',
  name: 'a',
  sequences,
  emptyModel: ({ blank }) => new ArrayModel([], blank),
  modelOf: (array, { blank }) => new ArrayModel([...(array as unknown[])], blank),
};
