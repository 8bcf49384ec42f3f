import { tie } from '@perltie/core';

/** A handler written as Perl programmers write them, with one cursor that FIRSTKEY resets. It logs every call. */
export class Recorder {
  data = new Map<unknown, unknown>([
    ['a', 1],
    ['b', 2],
  ]);
  log = [];
  cursor;

  note(method, ...args) {
    this.log.push(
      args.length > 0 ? `${method}(${args.map((arg) => (typeof arg === 'object' ? 'ref' : arg))})` : method,
    );
  }
  FETCH(key) {
    this.note('FETCH', key);
    return this.data.get(key);
  }
  STORE(key, value) {
    this.note('STORE', key, value);
    this.data.set(key, value);
  }
  EXISTS(key) {
    this.note('EXISTS', key);
    return this.data.has(key);
  }
  DELETE(key) {
    this.note('DELETE', key);
    const value = this.data.get(key);
    this.data.delete(key);
    return value;
  }
  CLEAR() {
    this.note('CLEAR');
    this.data.clear();
  }
  FIRSTKEY() {
    this.note('FIRSTKEY');
    this.cursor = this.data.keys();
    return this.cursor.next().value;
  }
  NEXTKEY(last) {
    this.note('NEXTKEY', last);
    return this.cursor.next().value;
  }
  UNTIE() {
    this.note('UNTIE');
  }
  DESTROY() {
    this.note('DESTROY');
  }
}

/** A hash that holds a and b, or the pairs given, and the calls made on it. */
export function recorded(pairs?) {
  const handler = new Recorder();
  if (pairs) handler.data = new Map(pairs);
  return { h: tie({}, handler), handler, calls: () => handler.log.splice(0).join(' ') };
}
