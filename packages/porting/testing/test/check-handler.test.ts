import { failure } from '@perltie/harness';
import * as perl from '@perltie/core';
import { checkHandler } from '@perltie/testing';
import fc from 'fast-check';

const { tie } = perl;

/** A correct handler, written as a user would. */
class Sound {
  data = new Map();
  rest = [];
  FETCH(key) {
    return this.data.get(key);
  }
  STORE(key, value) {
    this.data.set(key, value);
  }
  EXISTS(key) {
    return this.data.has(key);
  }
  DELETE(key) {
    const value = this.data.get(key);
    this.data.delete(key);
    return value;
  }
  CLEAR() {
    this.data.clear();
  }
  FIRSTKEY() {
    this.rest = [...this.data.keys()];
    return this.rest.shift();
  }
  NEXTKEY() {
    return this.rest.shift();
  }
  SCALAR() {
    return this.data.size;
  }
}

const sound = Sound.prototype;
const having = (methods) => () => tie({}, Object.assign(new Sound(), methods));

/** The four methods that take a key, with the key changed first. */
const keyedBy = (change) =>
  Object.fromEntries(
    ['FETCH', 'STORE', 'EXISTS', 'DELETE'].map((method) => [
      method,
      function (key, value) {
        return sound[method].call(this, change(key), value);
      },
    ]),
  );

// prettier-ignore
const FAULTS = {
  'EXISTS tests for a defined value': { EXISTS(key) { return this.data.get(key) !== undefined; } },
  'EXISTS sees the prototype': { EXISTS(key) { return this.data.has(key) || key in {}; } },
  'FETCH sees the prototype': { FETCH(key) { return this.data.has(key) ? this.data.get(key) : {}[key]; } },
  'FETCH loses false values': { FETCH(key) { return this.data.get(key) || undefined; } },
  'FETCH loses null': { FETCH(key) { return this.data.get(key) ?? undefined; } },
  'FETCH creates the key': { FETCH(key) { this.data.set(key, this.data.get(key)); return this.data.get(key); } },
  'FETCH resets the cursor': { FETCH(key) { this.rest = []; return this.data.get(key); } },
  'STORE does not overwrite': { STORE(key, value) { if (!this.data.has(key)) this.data.set(key, value); } },
  'STORE makes strings': { STORE(key, value) { this.data.set(key, typeof value === 'number' ? `${value}` : value); } },
  'STORE ignores __proto__': { STORE(key, value) { if (key !== '__proto__') this.data.set(key, value); } },
  'STORE stops at eight keys': { STORE(key, value) { if (this.data.size < 8) this.data.set(key, value); } },
  'STORE throws on the empty key': { STORE(key, value) { this.data.set(key[0].length && key, value); } },
  'DELETE returns nothing': { DELETE(key) { this.data.delete(key); } },
  'DELETE only blanks the value': { DELETE(key) { const old = this.data.get(key); if (this.data.has(key)) this.data.set(key, undefined); return old; } },
  'DELETE ends the loop': { DELETE(key) { this.rest = []; return sound.DELETE.call(this, key); } },
  'CLEAR leaves a key': { CLEAR() { this.data = new Map([...this.data].slice(0, 1)); } },
  'FIRSTKEY does not start again': { FIRSTKEY() { return this.rest.shift() ?? sound.FIRSTKEY.call(this); } },
  'NEXTKEY stops at the empty key': { NEXTKEY() { return this.rest.shift() || undefined; } },
  'NEXTKEY comes round': { NEXTKEY() { return this.rest.shift() ?? this.FIRSTKEY(); } },
  'NEXTKEY never ends': { n: 0, NEXTKEY() { return `k${this.n++}`; } },
  'NEXTKEY counts places in a changing list': { FIRSTKEY() { return [...this.data.keys()][(this.at = 0)]; }, NEXTKEY() { return [...this.data.keys()][++this.at]; } },
  'SCALAR counts overwrites': { n: 0, STORE(key, value) { this.n++; this.data.set(key, value); }, SCALAR() { return this.n; } },
  'KEYS leaves one out': { KEYS() { return [...this.data.keys()].slice(0, 2); } },
  'KEYS is right and FIRSTKEY is not': { KEYS() { return this.data.keys(); }, FIRSTKEY() {} },
  'PEEK disagrees': { PEEK() {} },
  'HOLDS disagrees': { HOLDS: () => true },
  'CLEAR is missing': { CLEAR: undefined },
  'keys lose their case': keyedBy((key) => key.toLowerCase()),
  'keys are trimmed': keyedBy((key) => key.trim()),
  'keys are cut short': keyedBy((key) => key.slice(0, 8)),
  'keys that look like numbers are merged': keyedBy((key) => (/^\d+$/.test(key) ? String(Number(key)) : key)),
};

test.each(Object.keys(FAULTS))('with default options it catches: %s', (name) => {
  expect(() => checkHandler(having(FAULTS[name]))).toThrow(failure('ERR_BROKEN_LAW', 'Sound breaks a hash law'));
});

test('it is not flaky: on other seeds it still passes a sound handler and catches every fault', () => {
  for (const seed of [2, 3, 4, 5]) {
    checkHandler(having({}), { seed, ordered: true });
    for (const fault of Object.values(FAULTS)) expect(() => checkHandler(having(fault), { seed })).toThrow('hash law');
  }
});

test('the report is the shortest sequence, as code that runs', () => {
  const make = having(FAULTS['STORE does not overwrite']);
  let lines;
  try {
    checkHandler(make, { keys: ['a'], values: [1, 2] });
  } catch ({ message }) {
    lines = message.trim().split('\n').slice(2);
  }
  expect(lines).toHaveLength(4);
  expect(lines[3]).toMatch(/\/\/ the value of "a" should be [12], and is [12]$/);
  const run = new Function('make', ...Object.keys(perl), `${lines.slice(0, 3).join('\n')} return h.a;`);
  expect(lines[3]).toContain(`and is ${run(make, ...Object.values(perl))}`);
});

describe('options describe a handler honestly', () => {
  // prettier-ignore
  const QUIRKS = {
    sorted: { FIRSTKEY() { this.rest = [...this.data.keys()].sort(); return this.rest.shift(); } },
    small: { STORE(key, value) { if (this.data.set(key, value).size > 3) this.data.delete([...this.data.keys()][0]); } },
    fixed: { data: new Map([['a', 1], ['b', 2]]), STORE: undefined, DELETE() {}, CLEAR: undefined },
    numbers: { STORE(key, value) { this.data.set(key, value + 0 * value.toFixed()); } },
  };

  test('ordered', () => {
    checkHandler(having(QUIRKS.sorted));
    expect(() => checkHandler(having(QUIRKS.sorted), { ordered: true })).toThrow('the keys should be');
  });

  test('fold', () => {
    checkHandler(having(FAULTS['keys lose their case']), { fold: (key) => key.toLowerCase() });
    expect(() => checkHandler(having({}), { fold: (key) => key.toLowerCase() })).toThrow('hash law');
  });

  test('forgets allows an entry to vanish, and nothing else', () => {
    checkHandler(having(QUIRKS.small), { forgets: true });
    expect(() => checkHandler(having(QUIRKS.small))).toThrow('hash law');
    for (const name of [
      'STORE does not overwrite',
      'CLEAR leaves a key',
      'DELETE ends the loop',
      'KEYS leaves one out',
    ]) {
      expect(() => checkHandler(having(FAULTS[name]), { forgets: true })).toThrow('hash law');
    }
  });

  test('readonly allows a write to fail, but not to work', () => {
    checkHandler(having(QUIRKS.fixed), { readonly: true });
    expect(() => checkHandler(having({}), { readonly: true })).toThrow('hash law');
  });

  test('keys and values, as lists or arbitraries', () => {
    checkHandler(having(QUIRKS.numbers), { values: fc.nat(), keys: fc.string() });
    checkHandler(having(FAULTS['keys are trimmed']), { keys: ['a', 'b'] });
  });
});

test('a handler that hands back copies, or has no SCALAR, is sound', () => {
  checkHandler(
    having({
      SCALAR: undefined,
      FETCH(key) {
        return structuredClone(this.data.get(key));
      },
    }),
  );
});

test('it unties every hash that it makes', () => {
  const DESTROY = jest.fn();
  const make = jest.fn(having({ DESTROY }));
  checkHandler(make, { runs: 5 });
  expect(DESTROY).toHaveBeenCalledTimes(make.mock.calls.length);
});

test('misuse is named', () => {
  expect(() => checkHandler(() => new Sound())).toThrow(failure('ERR_NOT_TIED', 'returns a tied hash'));
  expect(() => checkHandler(having({}), { orderd: true })).toThrow(failure('ERR_UNKNOWN_OPTION', 'orderd'));
  expect(() => checkHandler(having({}), { keys: [] })).toThrow(failure('ERR_BAD_OPTION', 'keys must be a list'));
});
