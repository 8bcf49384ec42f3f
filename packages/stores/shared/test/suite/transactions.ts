import { clear, entries, hash, scalar, tied, untie } from '@perltie/core';
import { type Backend, useHandlers } from '../backend';
import { failure } from '../processes';

export function describeTransactions(backend: Backend): void {
  const handlers = useHandlers(backend);

  test('sees its own changes, and returns its result', () => {
    const h = Object.assign(handlers.hash(), { a: 1, b: 2, c: 3 });
    const expected = [
      ['b', 20],
      ['c', 3],
      ['a', 10],
    ];
    const seen = tied(h).transaction(() => {
      delete h.a;
      expect(['a' in h, scalar(h)]).toEqual([false, 2]);
      Object.assign(h, { a: 10, b: 20 });
      return entries(h);
    });
    expect([seen, entries(h)]).toEqual([expected, expected]);
  });

  test('changes nothing if it throws, and throws that very error', () => {
    const h = Object.assign(handlers.hash(), { a: 1 });
    const mine = Object.assign(new Error('mine'), { code: 'ENOSPC' });
    const body = () => {
      clear(h);
      h.b = 2;
      expect({ ...h }).toEqual({ b: 2 });
      throw mine;
    };
    expect(failure(() => tied(h).transaction(body))).toBe(mine);
    expect({ ...h }).toEqual({ a: 1 });
  });

  test('within another is taken back alone', () => {
    const h = handlers.hash();
    const inner = () => {
      clear(h);
      h.inner = () => {};
    };
    tied(h).transaction(() => {
      h.outer = 1;
      expect(failure(() => tied(h).transaction(inner)).code).toBe('ERR_NOT_STORABLE');
      tied(h).transaction(() => (h.kept = h.outer + 1));
    });
    expect({ ...h }).toEqual({ outer: 1, kept: 2 });
  });

  test('refuses to wait for a promise, and writes nothing', () => {
    const h = handlers.hash();
    for (const body of [async () => (h.a = 1), () => Promise.resolve((h.a = 1))]) {
      expect(failure(() => tied(h).transaction(body)).code).toBe('ERR_NOT_SYNCHRONOUS');
    }
    expect(failure(() => tied(h).transaction('body')).code).toBe('ERR_BAD_ARGUMENT');
    expect(scalar(h)).toBe(0);
  });

  test('may return a hash that has a then, or untie its own hash', () => {
    const h = handlers.hash();
    const result = hash({ then: jest.fn() });
    const body = () => {
      h.a = 1;
      untie(h);
      return result;
    };
    expect(tied(h).transaction(body)).toBe(result);
    expect(result.then).not.toHaveBeenCalled();
    expect(handlers.hash().a).toBe(1);
  });
}
