import { failure, isCollected } from '@perltie/harness';
import { copy, del, get, keys, ref, set } from '@perltie/core';
import { recorded } from './recorder';

test('the handler gets the object itself, and one object has one symbol', () => {
  const { h, handler } = recorded([]);
  const [joined, split] = [['a,b'], ['a', 'b']];
  const early = ref(joined);
  h[ref(split)] = 2;
  h[early] = 1;
  expect(ref(joined)).toBe(early);
  expect([handler.data.get(joined), handler.data.get(split), ref(split) in h]).toEqual([1, 2, true]);
  expect([del(h, split), keys(h)[0] === joined]).toEqual([2, true]);
});

test('each string form finds its own entry, even when forms would collide', () => {
  const given = ['/a/', /a/, /a/, /b/i, {}, [], () => {}, Object.create(null)];
  const { h } = recorded(given.map((key, index) => [key, index]));
  const forms = Object.keys(h);
  expect(forms.map((form) => h[form])).toEqual([...given.keys()]);
  expect(forms.map((form) => get(h, form))).toEqual([...given.keys()]);
  expect(forms.map((form) => form.replace(/0x\w+/, '')).join('|')).toBe(
    '/a/|/a/ HASH()|/a/ HASH()|/b/i|HASH()|ARRAY()|CODE()|HASH()',
  );
  expect(copy(h)).toEqual({ ...h });
});

test('a string form is an ordinary string again once its entry has gone', () => {
  const { h } = recorded([[/a/, 1]]);
  delete h[Object.keys(h)[0]];
  h['/a/'] = 2;
  expect(keys(h)).toEqual(['/a/']);
});

test('ref holds its object weakly', async () => {
  const collected = await isCollected(() => {
    const object = {};
    ref(object);
    return object;
  });
  expect(collected).toBe(true);
});

test('other symbols never reach the handler', () => {
  const { h, calls } = recorded();
  const tag = Symbol('tag');
  h[tag] = 1;
  expect([h[tag], tag in h, h[Symbol.iterator], delete h[tag], tag in h]).toEqual([1, true, undefined, true, false]);
  expect(() => set(h, tag, 1)).toThrow(failure('ERR_BAD_KEY', 'Symbol(tag)'));
  expect(calls()).toBe('');
});

test('ref takes only objects', () => {
  expect(() => ref('a')).toThrow(failure('ERR_BAD_ARGUMENT', 'got "a"'));
});
