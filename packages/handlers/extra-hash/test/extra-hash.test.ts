import { keys, tie, tied } from '@perltie/core';
import { ExtraHash } from '@perltie/extra-hash';
import { checkHandler } from '@perltie/testing';

test('it obeys the hash laws', () => {
  checkHandler(() => tie({}, ExtraHash, 'extra'), { ordered: true });
});

test('the arguments of tie are kept apart from the entries', () => {
  const h = tie({}, ExtraHash, 'one', 2);
  expect([tied(h).extra, keys(h), h.extra]).toEqual([['one', 2], [], undefined]);
});
