import { failure } from '@perltie/harness';
import { StdScalar, tie, tied, tieScalar, untie } from 'perltie';
import { StdArray } from 'perltie/std-array';
import { checkHandler, Traced } from 'perltie/testing';

const broken = (methods) => () => tie([], Object.assign(new StdArray(), methods));

test.each([
  [{ POP: StdArray.prototype.SHIFT }, 'a.pop(); // the result should be'],
  [{ STORESIZE() {} }, 'a.length = '],
  [{ EXISTS: () => true }, 'should not exist'],
  [{ CLEAR() {} }, 'the length should be'],
  [{ UNSHIFT: StdArray.prototype.PUSH }, 'a.unshift('],
  [{ SPLICE: () => [] }, 'a.splice('],
  [{ DELETE: StdArray.prototype.FETCH }, 'del(a, '],
])('checkHandler finds the fault in an array with %p', (methods, text) => {
  expect(() => checkHandler(broken(methods))).toThrow(failure('ERR_BROKEN_LAW', /breaks an array law:\n\nconst a =/));
  expect(() => checkHandler(broken(methods))).toThrow(text);
});

test('an array may be read-only, or fill its gaps with something else', () => {
  const fixed = { FETCH: (index) => [1, 2][index], FETCHSIZE: () => 2, EXISTS: (index) => index < 2 };
  checkHandler(() => tie([], fixed), { readonly: true, runs: 50 });
  class Zeroed extends StdArray {
    FETCH(index) {
      return index < this.FETCHSIZE() ? (super.FETCH(index) ?? 0) : undefined;
    }
    DELETE(index) {
      const value = this.FETCH(index);
      super.DELETE(index);
      return value;
    }
    POP() {
      return this.SPLICE(Math.max(0, this.FETCHSIZE() - 1))[0];
    }
    SHIFT() {
      return this.SPLICE(0, 1)[0];
    }
    SPLICE(...args) {
      return super.SPLICE(...args).map((value) => value ?? 0);
    }
  }
  checkHandler(() => tie([], Zeroed), { values: [1, 2], blank: 0, runs: 50 });
  expect(() => checkHandler(() => tie([], Zeroed), { values: [1, 2] })).toThrow(failure('ERR_BROKEN_LAW'));
});

test('Traced takes an array or a scalar, makes its handler as tie would, and destroys it once', () => {
  const calls = [];
  const listener = ({ method }) => calls.push(method);
  const DESTROY = jest.fn();
  const a = tie([], Traced, listener, { TIEARRAY: (size) => ({ FETCHSIZE: () => size, DESTROY }) }, 3);
  expect([a.length, tied(a).PUSH, tieScalar(Traced, listener, StdScalar, 1).value]).toEqual([3, undefined, 1]);
  untie(a);
  expect([calls, DESTROY.mock.calls.length]).toEqual([['FETCHSIZE', 'FETCH', 'DESTROY'], 1]);
  expect(() => tie({}, Traced, listener, StdArray)).toThrow(failure('ERR_BAD_HANDLER', 'StdArray ties an array'));
});
