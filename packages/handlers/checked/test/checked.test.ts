import { failure } from '@perltie/harness';
import { Lower } from '@perltie/case';
import { Checked } from '@perltie/checked';
import { assign, clear, copy, del, keys, tie, tied } from '@perltie/core';
import { LRU } from '@perltie/lru';
import { checkHandler } from '@perltie/testing';
import * as z from 'zod';
import * as mini from 'zod/mini';

const Config = z.object({
  port: z.coerce.number().int(),
  host: z.string().default('localhost'),
  tls: z.object({ key: z.string() }).optional(),
});

const configured = () => Object.assign(tie({}, Checked, Config), { port: 80 });

test('it obeys the hash laws, in memory and on another handler', () => {
  const anything = z.record(z.string(), z.unknown());
  checkHandler(() => tie({}, Checked, anything), { ordered: true });
  checkHandler(() => tie({}, Checked, anything, { TIE: [LRU, 3] }), { forgets: true });
  checkHandler(() => tie({}, Checked, z.record(z.string().toLowerCase(), z.unknown())), {
    fold: (key) => key.toLowerCase(),
  });
});

test('it starts with the defaults, and says which required keys are still to come', () => {
  const h = tie({}, Checked, Config);
  expect([copy(h), tied(h).missing()]).toEqual([{ host: 'localhost' }, ['port']]);
});

test('a store is parsed: coercion and defaults apply', () => {
  const h = Object.assign(configured(), { port: '8080', host: 'example' });
  h.host = undefined;
  expect(copy(h)).toEqual({ host: 'localhost', port: 8080 });
});

test('deleting removes an optional key, and brings back a default', () => {
  const h = Object.assign(configured(), { host: 'example', tls: { key: 'k' } });
  expect([del(h, 'host'), del(h, 'tls'), del(h, 'other')]).toEqual(['example', { key: 'k' }, undefined]);
  expect(copy(h)).toEqual({ host: 'localhost', port: 80 });
});

test.each([
  [(h) => (h.port = 'http'), 'ERR_BAD_VALUE', 'Checked: cannot store "http" at "port": Invalid input'],
  [(h) => (h.tls = { key: 1 }), 'ERR_BAD_VALUE', 'at "tls": key: Invalid input'],
  [(h) => (h.prot = 1), 'ERR_UNKNOWN_KEY', 'unknown key "prot"; the keys are port, host, tls'],
  [(h) => (h.constructor = 1), 'ERR_UNKNOWN_KEY', '"constructor"'],
  [(h) => delete h.port, 'ERR_REQUIRED_KEY', '"port"'],
  [clear, 'ERR_REQUIRED_KEY', '"port"'],
  [(h) => assign(h, { host: 'x' }), 'ERR_REQUIRED_KEY', '"port"'],
  [(h) => assign(h, { port: 1, host: 2 }), 'ERR_BAD_VALUE', '"host"'],
])('%s is an error that names the key and changes nothing', (attempt, code, text) => {
  const h = configured();
  expect(() => attempt(h)).toThrow(failure(code, text));
  expect(copy(h)).toEqual({ host: 'localhost', port: 80 });
});

test('assign replaces everything at once', () => {
  const h = Object.assign(configured(), { host: 'example', tls: { key: 'k' } });
  expect(copy(assign(h, { port: '1' }))).toEqual({ port: 1, host: 'localhost' });
});

test('a catchall takes other keys', () => {
  const h = tie({}, Checked, z.object({}).catchall(z.number()));
  h.any = 1;
  expect(() => (h.any = 'x')).toThrow(failure('ERR_BAD_VALUE'));
  expect(h.any).toBe(1);
});

test('a refinement of the whole applies once the object is complete', () => {
  const Range = z
    .object({ low: z.number(), high: z.number() })
    .refine(({ low, high }) => low <= high, 'low is above high');
  const h = Object.assign(tie({}, Checked, Range), { low: 5, high: 9 });
  expect(() => (h.high = 1)).toThrow(failure('ERR_BAD_VALUE', 'cannot store "high": low is above high'));
  expect(copy(assign(h, { low: 20, high: 30 }))).toEqual({ low: 20, high: 30 });
});

test('a record checks its keys, and one keyed by an enum requires them', () => {
  const ids = tie({}, Checked, z.record(z.number().positive(), z.string()));
  ids[7] = 'seven';
  expect(() => (ids[-1] = 'x')).toThrow(failure('ERR_UNKNOWN_KEY', '"-1"'));
  const [all, some] = [z.record, z.partialRecord].map((record) => tie({}, Checked, record(z.enum(['a']), z.number())));
  all.a = some.a = 1;
  expect(() => delete all.a).toThrow(failure('ERR_REQUIRED_KEY'));
  expect([keys(ids), del(some, 'a')]).toEqual([['7'], 1]);
});

test('it stands on another handler, and keeps what that already holds', () => {
  const h = tie({}, Checked, Config, { TIE: [Lower, { HOST: 'kept' }] });
  expect(h.host).toBe('kept');
});

test('assign loses nothing when the hash beneath refuses the new contents whole', () => {
  const HASH = tie({}, Checked, z.record(z.string(), z.number().max(9)));
  const h = Object.assign(tie({}, Checked, z.record(z.string(), z.number()), { HASH }), { kept: 1 });
  expect(() => assign(h, { a: 2, b: 10 })).toThrow(failure('ERR_BAD_VALUE', '"b"'));
  expect(copy(h)).toEqual({ kept: 1 });
});

test('it takes zod/mini, and nothing but an object or a record', () => {
  expect(() => (tie({}, Checked, mini.object({ a: mini.number() })).a = 'x')).toThrow(failure('ERR_BAD_VALUE'));
  expect(() => tie({}, Checked, z.string())).toThrow(
    failure('ERR_BAD_OPTION', 'schema must be a z.object or a z.record'),
  );
});
