import { failure } from '@perltie/harness';
import { ref, tie } from '@perltie/core';
import { Indexed } from '@perltie/indexed';
import { checkHandler } from '@perltie/testing';

const abc = () => new Indexed('a', 1, 'b', 2, 'c', 3);

test('it obeys the hash laws', () => {
  checkHandler(() => tie({}, Indexed), { ordered: true });
});

test.each([
  ['get', ['b'], 2, 'a1b2c3'],
  ['set', ['a', 9], 9, 'a9b2c3'],
  ['exists', ['a'], true, 'a1b2c3'],
  ['has', ['z'], false, 'a1b2c3'],
  ['delete', ['b'], 2, 'a1c3'],
  ['assign', ['x', 1], 1, 'x1'],
  ['merge', ['x', 1, 'a', 7], 4, 'a7b2c3x1'],
  ['push', ['x', 1, 'a', 7, 'x', 9], 4, 'b2c3a7x9'],
  ['unshift', ['x', 1, 'y', 2, 'c', 7, 'x', 9], 5, 'x1y2c7a1b2'],
  ['pop', [], ['c', 3], 'a1b2'],
  ['shift', [], ['a', 1], 'b2c3'],
  ['keys', [], ['a', 'b', 'c'], 'a1b2c3'],
  ['keys', ['c', 'z'], ['c', 'z'], 'a1b2c3'],
  ['values', ['c', 'z'], [3, undefined], 'a1b2c3'],
  ['as_list', ['c', 'z'], ['c', 3, 'z', undefined], 'a1b2c3'],
  ['concat', ['a', 'x'], '1x', 'a1xb2c3'],
  ['add', ['z', 4], 4, 'a1b2c3z4'],
  ['subtract', ['a', 4], -3, 'a-3b2c3'],
  ['multiply', ['z', -4], 0, 'a1b2c3z0'],
  ['divide', ['c', 2], 1.5, 'a1b2c1.5'],
  ['modulo', ['a', -3], -2, 'a-2b2c3'],
  ['dor_assign', ['a', 9], 1, 'a1b2c3'],
  ['dor_equals', ['z', 9], 9, 'a1b2c3z9'],
  ['or_assign', ['a', 9], 1, 'a1b2c3'],
  ['or_equals', ['z', 9], 9, 'a1b2c3z9'],
  ['preinc', ['a'], 2, 'a2b2c3'],
  ['predec', ['z'], -1, 'a1b2c3z-1'],
  ['postinc', ['z'], 0, 'a1b2c3z1'],
  ['postdec', ['a'], 1, 'a0b2c3'],
])('%s(%j) gives %j and leaves %s', (method, args, answer, after) => {
  const h = abc();
  expect(h[method](...args)).toEqual(answer);
  expect(h.items().join('')).toBe(after);
});

test('arithmetic and truth are Perl’s', () => {
  const h = new Indexed('n', -7, 'f', -7.9, 'text', '40', 'zero', '0', 'word', 'az');
  expect([h.modulo('n', 3), h.modulo('f', 3.9), h.add('text', 2)]).toEqual([2, 2, 42]);
  expect([h.dor_assign('zero', 1), h.or_assign('zero', 1), h.preinc('word')]).toEqual(['0', 1, 'ba']);
});

test('clear chains, an empty hash has no ends, and items keeps an array value whole', () => {
  const h = abc().clear();
  expect([h.pop(), h.shift(), h.merge(1, [2]), h.items()]).toEqual([undefined, undefined, 1, ['1', [2]]]);
});

test.each([
  [(h) => h.assign('x'), 'ERR_ODD_LIST'],
  [(h) => h.push('x', 1, {}, 2), 'ERR_BAD_KEY'],
  [(h) => tie({}, h)[ref({})], 'ERR_BAD_KEY'],
  [(h) => h.divide('z', 0), 'ERR_DIVISION_BY_ZERO'],
  [(h) => h.modulo('a', 0.5), 'ERR_DIVISION_BY_ZERO'],
])('%s is an error that changes nothing', (attempt, code) => {
  const h = abc();
  expect(() => attempt(h)).toThrow(failure(code, 'Indexed'));
  expect(h.items().join('')).toBe('a1b2c3');
});

test('every method goes through the STORE and DELETE of a subclass', () => {
  const log = [];
  class Logged extends Indexed {
    STORE(key, value) {
      log.push(`+${key}`);
      super.STORE(key, value);
    }
    DELETE(key) {
      log.push(`-${key}`);
      return super.DELETE(key);
    }
  }
  const h = new Logged('a', 1);
  h.push('b', 1);
  h.unshift('c', 1);
  h.preinc('d');
  h.pop();
  expect(log.join('')).toBe('+a+b+c+d-d');
});

describe('iterators', () => {
  test('go both ways, rest past the end, and come round', () => {
    const i = abc().iterator();
    expect([i.next(), i.next(), i.prev(), i.prev(), i.prev()].join('|')).toBe('a,1|b,2|c,3|b,2|a,1');
    expect([i.valid(), i.key(), i.value(), i.prev(), i.key()]).toEqual([false, undefined, undefined, undefined, 'c']);
  });

  test('go backwards from the end, and work with for…of', () => {
    const seen = [];
    for (const i = abc().reverse_iterator(); i.valid(); i.next()) seen.push(i.key(), i.value());
    expect([seen.join(''), [...abc().iterator()].join('|')]).toEqual(['c3b2a1', 'a,1|b,2|c,3']);
  });

  test.each([['set', 'a', 1], ['delete', 'c'], ['clear'], ['push', 'a', 1], ['unshift', 'c', 1], ['pop'], ['assign']])(
    'are invalidated by %s',
    (method, ...args) => {
      const h = abc();
      const i = h.iterator();
      h[method](...args);
      h.iterator();
      expect(i.valid()).toBe(false);
      for (const use of ['key', 'value', 'next', 'prev'])
        expect(() => i[use]()).toThrow(failure('ERR_INVALID_ITERATOR'));
    },
  );

  test('outlast arithmetic and a delete that finds nothing, as in Perl', () => {
    const h = abc();
    const i = h.iterator();
    h.add('a', 5);
    h.delete('z');
    expect(i.next()).toEqual(['a', 6]);
  });
});

test('push and unshift move the entry that a subclass stored under another key', () => {
  class Folded extends Indexed {
    STORE(key, value) {
      super.STORE(key.toLowerCase(), value);
    }
  }
  const h = new Folded('a', 1, 'b', 2);
  h.unshift('C', 3, 'B', 4);
  h.push('C', 5);
  expect(h.items()).toEqual(['b', 4, 'a', 1, 'c', 5]);
});

test.each([
  ['add', 2, '123456789012345680'],
  ['subtract', 1, '123456789012345677'],
  ['multiply', 3, '370370367037037034'],
  ['modulo', 1000, 678],
  ['predec', undefined, '123456789012345677'],
])('%s keeps every digit of a long integer', (method, by, expected) => {
  expect(new Indexed('id', '123456789012345678')[method]('id', by)).toBe(expected);
});
