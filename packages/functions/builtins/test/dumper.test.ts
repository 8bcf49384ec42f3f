import { failure } from '@perltie/harness';
import { local, ref, tie } from 'perltie';
import { Dumper } from 'perltie/builtins';
import { Indexed } from 'perltie/indexed';
import { RegexpHash } from 'perltie/regexp-hash';
import { qr } from 'perltie/regexp';

/** Dumps on one line, with these settings for this call only. */
function brief(value, settings = {}) {
  const before = { ...Dumper };
  try {
    return Object.assign(Dumper, { Indent: 0, Terse: true }, settings)(value);
  } finally {
    for (const name of Object.keys(settings)) delete Dumper[name];
    Object.assign(Dumper, before);
  }
}

test("it starts with Data::Dumper's settings, which `local` can change", () => {
  expect(Dumper([1], 'a')).toBe("$VAR1 = [\n          1\n        ];\n$VAR2 = 'a';\n");
  expect(local(Dumper, 'Indent', 0, () => Dumper([1]))).toBe('$VAR1 = [1];');
  expect(Dumper.Indent).toBe(2);
});

test('a tied hash shows in its own order, with its cycles', () => {
  const hash = tie({}, Indexed, 'b', 1, '2', [3]);
  hash.self = hash;
  hash.constructor = hash[2];
  expect(brief(hash)).toBe("{'b' => 1,'2' => [3],'self' => $VAR1,'constructor' => $VAR1->{'2'}}");
});

test('a tied array shows its elements, each fetched once', () => {
  const FETCH = jest.fn((at) => at * 2);
  expect(brief(tie([], { FETCH, FETCHSIZE: () => 2 }))).toBe('[0,2]');
  expect(FETCH).toHaveBeenCalledTimes(2);
});

test('an object that is a key shows as its address, and a pattern as itself', () => {
  const key = [];
  expect(brief({ [ref(key)]: 1 })).toBe(`{'${ref(key).description}' => 1}`);
  const patterns = tie({}, RegexpHash);
  patterns[ref(/^a/)] = 1;
  expect(brief(patterns)).toBe(`{'${Object.keys(patterns)[0]}' => 1}`);
});

test('Sortkeys may be a function that chooses the keys', () => {
  const Sortkeys = (hash) => Object.keys(hash).slice(1).reverse();
  expect(brief({ a: 1, b: 2, c: 3 }, { Sortkeys })).toBe("{'c' => 3,'b' => 2}");
  expect(brief(new Map(Object.entries({ a: 1, b: 2 })), { Sortkeys })).toBe("{'b' => 2}");
});

test("JavaScript's own containers show what they hold", () => {
  const data = [new Map([[1, null]]), new Set('a'), Uint8Array.of(7), new Date(0), Object.create(null), new Array(1)];
  expect(brief(data)).toBe("[{'1' => undef},['a'],bless( [7], 'Uint8Array' ),'1970-01-01T00:00:00.000Z',{},[undef]]");
});

test('an undecodable byte stays that byte', () => {
  expect(brief('caf\udce9')).toBe("'caf\udce9'");
});

test('data with no end is refused', () => {
  const endless = () => tie({}, { FETCH: endless, KEYS: () => ['deeper'] });
  expect(() => Dumper(endless())).toThrow(failure('ERR_TOO_LARGE', '1000 deep'));
});

test('a bad setting, or one that it lacks, is an error', () => {
  expect(() => brief(1, { Indent: 4 })).toThrow(failure('ERR_BAD_OPTION', 'Indent must be 0, 1, 2 or 3'));
  expect(() => brief({}, { Sortkeys: () => 'a' })).toThrow(failure('ERR_BAD_OPTION', 'array of keys'));
  expect(() => brief(1, { Useqq: 1 })).toThrow(failure('ERR_UNKNOWN_OPTION', 'Useqq'));
});

test('a pattern from qr is shown as Perl shows it', () => {
  expect(Dumper(qr('colou?r', 'i'))).toBe('$VAR1 = qr/colou?r/i;\n');
  expect(Dumper(qr('a/b\\/c', 'xsaa'))).toBe('$VAR1 = qr/a\\/b\\/c/aasx;\n');
  expect(Dumper(qr('é'), qr('é', 'a'))).toBe('$VAR1 = qr/\\x{e9}/u;\n$VAR2 = qr/\\x{e9}/a;\n');
  expect(Dumper(qr`a${qr('b # c', 'x')}`)).toBe('$VAR1 = qr/a(?^x:b # c\n)/;\n');
});
