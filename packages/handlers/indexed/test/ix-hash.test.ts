import { failure } from '@perltie/harness';
import fc from 'fast-check';
import { del, each, entries, keys, tie, tied } from 'perltie';
import { Indexed, IxHash } from 'perltie/indexed';
import { checkHandler } from 'perltie/testing';

const abc = () => new IxHash('a', 1, 'b', 2, 'c', 3);
const shown = (ix) =>
  ix
    .Keys()
    .map((key) => key + ix.FETCH(key))
    .join('');

test('it obeys the hash laws', () => {
  checkHandler(() => tie({}, IxHash), { ordered: true });
});

test.each([
  ['Push', ['a', 9, 'd', 4], 4, 'a9b2c3d4'],
  ['Unshift', ['x', 7, 'c', 9, 'y', 8], 5, 'x7y8a1b2c9'],
  ['Unshift', ['x', 7, 'x', 8], 4, 'x8a1b2c3'],
  ['Pop', [], ['c', 3], 'a1b2'],
  ['Shift', [], ['a', 1], 'b2c3'],
  ['Splice', [1, 1, 'x', 7, 'a', 9, 'y', 8], ['b', 2], 'a9x7y8c3'],
  ['Splice', [-2], ['b', 2, 'c', 3], 'a1'],
  ['Splice', [9, 1, 'x', 7], [], 'a1b2c3x7'],
  ['Keys', [1], 'b', 'a1b2c3'],
  ['Keys', [-1, 5], ['c', undefined], 'a1b2c3'],
  ['Values', [], [1, 2, 3], 'a1b2c3'],
  ['Values', [0], 1, 'a1b2c3'],
  ['Indices', ['c'], 2, 'a1b2c3'],
  ['Indices', ['z', 'a'], [undefined, 0], 'a1b2c3'],
  ['Delete', ['a', 'z', 'c'], undefined, 'b2'],
  ['Replace', [1, 9], 'b', 'a1b9c3'],
  ['Replace', [1, 9, 'x'], 'x', 'a1x9c3'],
  ['Replace', [0, 9, 'c'], 'c', 'c9b2'],
  ['Replace', [1, 9, 'a'], 'a', 'a9c3'],
  ['Replace', [3, 9, 'x'], undefined, 'a1b2c3'],
  ['Length', [], 3, 'a1b2c3'],
  ['Clear', [], undefined, ''],
])('%s(%j) gives %j, and leaves %s', (method, args, result, left) => {
  const ix = abc();
  expect([ix[method](...args), shown(ix)]).toEqual([result, left]);
});

test('Reorder keeps just the keys that it is given, each once', () => {
  expect(shown(abc().Reorder('c', 'z', 'a', 'c'))).toBe('c3a1');
  expect(shown(abc().Reorder(['b', 'a']))).toBe('b2a1');
  expect(shown(abc().Reorder())).toBe('a1b2c3');
});

test('sorting compares text, by character', () => {
  expect(new IxHash('😀', 1, '～', 1, 10, 1, 9, 1).SortByKey().Keys()).toEqual(['10', '9', '～', '😀']);
  expect(new IxHash('a', 9, 'b', 10, 'c', undefined, 'd', '10').SortByValue().Keys()).toEqual(['c', 'b', 'd', 'a']);
});

test('each comes to keys that are added, and not to keys that are deleted', () => {
  const h = tie({}, IxHash, 'a', 1, 'b', 2, 'c', 3, 'd', 4);
  const seen = [];
  for (let pair; (pair = each(h));) {
    seen.push(pair[0]);
    if (pair[0] === 'b') tied(h).Delete('b', 'a', 'c');
    if (pair[0] === 'd') h.e = 5;
  }
  expect(seen.join('')).toBe('abde');
});

test('the methods go through a subclass', () => {
  class Folded extends IxHash {
    STORE(key, value) {
      super.STORE(key.toLowerCase(), value);
    }
  }
  const ix = new Folded('A', 1);
  ix.Unshift('B', 2, 'A', 3);
  ix.Splice(1, 0, 'C', 4);
  expect(shown(ix)).toBe('b2c4a3');
});

test('a bad list changes nothing', () => {
  const ix = abc();
  expect(() => ix.Splice(0, 2, 'x')).toThrow(failure('ERR_ODD_LIST'));
  expect(() => ix.Push('x', 1, {}, 2)).toThrow(failure('ERR_BAD_KEY'));
  expect(shown(ix)).toBe('a1b2c3');
  expect(() => new IxHash([1, 2])).toThrow(failure('ERR_BAD_ARGUMENT', 'pairs'));
});

test('a hash that grows past a few keys and shrinks again keeps its keys and their order', () => {
  const without = (model, keys) => model.filter((key) => !keys.includes(key));
  const steps = {
    Push: (ix, model, keys) => (ix.Push(...keys.flatMap((key) => [key, key])), [...model, ...without(keys, model)]),
    Unshift: (ix, model, keys) => (
      ix.Unshift(...keys.flatMap((key) => [key, key])),
      [...without(keys, model), ...model]
    ),
    Delete: (ix, model, keys) => (ix.Delete(...keys), without(model, keys)),
    Reorder: (ix, model, keys) => (ix.Reorder(keys), without(keys, without(keys, model))),
    Clear: (ix) => (ix.Clear(), []),
  };
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const step = fc.tuple(fc.constantFrom(...Object.values(steps)), fc.shuffledSubarray(letters, { minLength: 1 }));
  fc.assert(
    fc.property(fc.array(step), (sequence) => {
      const ix = new IxHash();
      let model = [];
      for (const [change, keys] of sequence) {
        model = change(ix, model, keys);
        expect([ix.Keys(), ix.Values(), ix.Length()]).toEqual([model, model, model.length]);
        expect(letters.map((key) => ix.Indices(key) ?? -1)).toEqual(letters.map((key) => model.indexOf(key)));
      }
    }),
  );
});

test('with thousands of keys under churn, the indexes are those of an array', () => {
  const splice = fc.tuple(fc.nat(4000), fc.nat(700), fc.nat(700), fc.integer({ min: 2, max: 9 }));
  const agrees = (splices) => {
    const [ix, model] = [new IxHash(), []];
    let made = 0;
    for (const [at, removed, added, stride] of [[0, 0, 3000, 9], ...splices]) {
      const fresh = Array.from({ length: added }, () => `k${made++}`);
      ix.Splice(at, removed, ...fresh.flatMap((key) => [key, 0]));
      model.splice(at, removed, ...fresh);
      for (let index = model.length - 1; index >= 0; index -= stride) ix.Delete(...model.splice(index, 1));
      expect(model.findIndex((key, index) => ix.Keys(index) !== key || ix.Indices(key) !== index)).toBe(-1);
    }
    const h = tie({}, ix);
    const walked = [];
    for (let pair; (pair = each(h)); del(h, pair[0])) walked.push(pair[0]);
    expect([walked.join(), ix.Length()]).toEqual([model.join(), 0]);
  };
  fc.assert(fc.property(fc.array(splice, { maxLength: 12 }), agrees), { numRuns: 10 });
});

test.each([IxHash, Indexed])('%p is built from more pairs than a call can take', (Handler) => {
  const pairs = Array.from({ length: 150_000 }, (_, index) => [150_000 - index, index]);
  const clone = tie({}, Handler, entries(tie({}, Handler, pairs.values())));
  expect([keys(clone).length, each(clone)]).toEqual([150_000, ['150000', 0]]);
});

test.each([
  ['Replace', (handler, index, key) => handler.Replace(index, 0, key.toUpperCase()), 'abc'],
  ['Splice', (handler, index, key) => handler.Splice(index, 1, key.toUpperCase(), 0), 'abc'],
  ['a Splice that adds more', (handler, index) => index === 1 && handler.Splice(0, 2, 'X', 0, 'Y', 0, 'Z', 0), 'abZc'],
  ['a Replace further on', (handler, index) => index === 0 && handler.Replace(1, 0, 'X'), 'aXc'],
])('after %s, each goes on from the next index', (_, change, expected) => {
  const h = tie({}, IxHash, 'a', 1, 'b', 2, 'c', 3);
  const seen = [];
  for (let pair; (pair = each(h));) change(tied(h), seen.push(pair[0]) - 1, pair[0]);
  expect(seen.join('')).toBe(expected);
});
