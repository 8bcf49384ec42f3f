import { failure } from '@perltie/harness';
import { assign, each, tie, tied } from '@perltie/core';
import { loadPeer, milliseconds, underlay } from '@perltie/kit';
import { StdHash } from '@perltie/std-hash';

describe('ListedHash', () => {
  const abc = (Handler = StdHash) => assign(tie({}, Handler), { a: 1, b: 2, c: 3 });

  test('NEXTKEY answers for any key, not only the last one given', () => {
    const handler = tied(abc());
    expect(['b', 'a', 'c', 'z'].map((key) => handler.NEXTKEY(key))).toEqual(['c', 'b', undefined, undefined]);
  });

  test('a whole loop lists once, and taking from the front never lists', () => {
    const h = abc();
    const listing = jest.spyOn(StdHash.prototype, 'KEYS');
    while (each(h));
    for (let key; (key = tied(h).FIRSTKEY());) delete h[key];
    expect([listing.mock.calls.length, tied(h).SCALAR()]).toEqual([1, 0]);
  });

  test('a first key that is deleted and stored again is no longer first', () => {
    const h = abc();
    delete h[tied(h).FIRSTKEY()];
    h.a = 1;
    expect(tied(h).FIRSTKEY()).toBe('b');
  });

  test('each follows the KEYS of a subclass, and keys that only it knows', () => {
    class Backwards extends StdHash {
      KEYS() {
        return [...super.KEYS().reverse(), 'virtual'];
      }
      EXISTS(key) {
        return key === 'virtual' || super.EXISTS(key);
      }
    }
    const h = abc(Backwards);
    expect([1, 2, 3, 4].map(() => each(h)[0])).toEqual(['c', 'b', 'a', 'virtual']);
  });
});

test('an underlay unties what it tied, and not what it was given', () => {
  const given = tie({}, StdHash);
  const layers = [underlay('X', { HASH: given }), underlay('X', { TIE: [StdHash] })];
  for (const layer of layers) layer.release();
  expect(layers.map(({ hash }) => tied(hash) !== undefined)).toEqual([true, false]);
  expect(() => underlay('X', { HASH: given, TIE: [StdHash] })).toThrow(
    failure('ERR_BAD_OPTION', 'X: give HASH or TIE'),
  );
});

test('a missing peer gives its install command, and another fault is left as it is', () => {
  expect(() => loadPeer('DBFile', 'absent', () => jest.requireActual('absent'))).toThrow(
    failure('ERR_MISSING_PEER', 'DBFile needs the absent package: npm install absent'),
  );
  expect(() => loadPeer('DBFile', 'present', () => jest.requireActual('absent'))).toThrow(failure('MODULE_NOT_FOUND'));
});

test('seconds become milliseconds with no rounding error', () => {
  expect([1.1, 0.57, 0, 1e-9].map(milliseconds)).toEqual([1100, 570, 0, expect.closeTo(1e-6, 12)]);
});
