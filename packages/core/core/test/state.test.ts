import fc from 'fast-check';
import { box, clear, del, each, element, hash, inc, isBox, keys, kindOf, local, ref, scalar, str } from 'perltie';
import { tie, tieProperty, untie } from 'perltie';
import { StdArray } from 'perltie/std-array';

test('scalar of a hash() is its count, whatever is done to it', () => {
  const object = {};
  const steps = {
    store: (h, key) => (h[key] = undefined),
    inc: (h, key) => inc(h, key),
    delete: (h, key) => del(h, key),
    storeObject: (h) => (h[ref(object)] = 1),
    deleteObject: (h) => del(h, object),
    clear: (h) => clear(h),
    local: (h, key) => local(h, () => (h[key] = scalar(h))),
    tieElement: (h, key) => tieProperty(h, key, { FETCH: () => 1, STORE() {} }),
    untieElement: (h, key) => untie(h, key),
  };
  const step = fc.tuple(fc.constantFrom(...Object.keys(steps)), fc.constantFrom('a', '1', '__proto__', 'toString'));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 30 }), (sequence) => {
      const h = hash();
      for (const [name, key] of sequence) {
        steps[name](h, key);
        expect(scalar(h)).toBe(keys(h).length);
      }
    }),
  );
});

test('a tied array takes as long a list as a plain one', () => {
  const many = Array.from({ length: 100_000 }, (_, index) => index);
  class Passing extends StdArray {
    PUSH(...values) {
      return super.PUSH(...values);
    }
  }
  const changes = [
    (a) => a.push(...many),
    (a) => a.unshift(...many),
    (a) => a.splice(1, 1, ...many),
    (a) => a.splice(-2, 1, ...many),
    (a) => a.splice(9, 0, ...many),
  ];
  for (const change of changes) {
    const [plain, tied] = [['a', 'b', 'c'], tie([], Passing)];
    tied.push(...plain);
    expect(change(tied)).toEqual(change(plain));
    expect(tied.join()).toBe(plain.join());
  }
});

test('a NEXTKEY that comes round again is found, however long the round', () => {
  const h = tie({}, { FIRSTKEY: () => 0, NEXTKEY: (last) => (last < 9000 ? last + 1 : 3000) });
  expect(() => keys(h)).toThrow(expect.objectContaining({ code: 'ERR_REPEATED_KEY' }));
});

test('each keeps its place in a plain object, through local too', () => {
  const plain = { a: 1, b: 2 };
  expect(each(plain)).toEqual(['a', 1]);
  local(plain, () => each(Object.assign(plain, { x: 1, y: 2 })));
  expect([each(plain), each(plain)]).toEqual([['b', 2], undefined]);
});

test('what only stands near a variable is not one', () => {
  const [h, a] = [hash(), tie([], StdArray)];
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const others = [
    Object.create(h),
    Object.create(box(1)),
    new Proxy(h, {}),
    new Proxy(a, { get: (target, name) => target[name] }),
    new Proxy({}, { get: (_, name) => name.toUpperCase() }),
    new Proxy({}, { get: () => ({ kind: 'hash' }) }),
    revoked.proxy,
  ];
  expect(others.map(kindOf)).toEqual(others.map(() => undefined));
  expect([h, a, box(), element(h, 'a')].map(kindOf)).toEqual(['hash', 'array', 'scalar', 'scalar']);
});

test('an element whose value was tied is the element again after untie', () => {
  const h = hash({ a: 1 });
  const a = tieProperty(element(h, 'a'), 'value', { FETCH: () => 'tied' });
  expect(str(a)).toBe('tied');
  untie(a);
  a.value++;
  expect([isBox(a), h.a, JSON.stringify(a)]).toEqual([true, 2, '{"value":2}']);
});

test('a handler that says REPEATS_KEYS may list a key twice, which Object.keys shows once', () => {
  let rest;
  const NEXTKEY = () => rest.shift();
  const h = tie({}, { REPEATS_KEYS: true, FIRSTKEY: () => ((rest = ['a', 'a', 'b']), NEXTKEY()), NEXTKEY });
  expect([keys(h).join(), Object.keys(h).join()]).toEqual(['a,a,b', 'a,b']);
});
