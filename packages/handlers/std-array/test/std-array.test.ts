import { del, exists, tie } from 'perltie';
import { StdArray, TieArray } from 'perltie/std-array';
import { checkHandler } from 'perltie/testing';

class FourMethods extends TieArray {
  items = [];
  FETCH(index) {
    return this.items[index];
  }
  STORE(index, value) {
    this.items[index] = value;
  }
  FETCHSIZE() {
    return this.items.length;
  }
  STORESIZE(size) {
    this.items.length = size;
  }
}

test.each([StdArray, FourMethods])('%p obeys the array laws', (Handler) => {
  checkHandler(() => tie([], Handler));
});

test('in a StdArray, a stored undefined exists and a hole does not', () => {
  const a = tie([], StdArray);
  a[0] = undefined;
  a[3] = 'last';
  expect([exists(a, 0), exists(a, 1), a.length]).toEqual([true, false, 4]);
  expect([del(a, 3), a.length]).toEqual(['last', 1]);
});

test('TieArray sends every new value through STORE', () => {
  class Doubled extends FourMethods {
    STORE(index, value) {
      super.STORE(index, value * 2);
    }
  }
  const a = tie([], Doubled);
  a.push(1, 2);
  a.splice(1, 1, 5);
  expect([...a]).toEqual([2, 10]);
});
