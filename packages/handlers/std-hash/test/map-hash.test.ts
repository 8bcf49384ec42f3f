import { MapHash } from 'perltie/std-hash';

test('FIRSTKEY reads one key, so emptying a Map from the front is not quadratic', () => {
  let read = 0;
  class Counting extends Map {
    *keys() {
      for (const key of super.keys()) {
        read++;
        yield key;
      }
    }
  }
  const object = {};
  const handler = new MapHash(new Counting(['a', 2, object].map((key) => [key, 1])));
  const taken = [];
  for (let key; (key = handler.FIRSTKEY()) !== undefined; handler.DELETE(key)) taken.push(key);
  expect([taken, read]).toEqual([['a', '2', object], 3]);
});

test('FIRSTKEY refuses a key that a hash cannot have', () => {
  expect(() => new MapHash(new Map([[true, 1]])).FIRSTKEY()).toThrow('cannot list the key true');
});
