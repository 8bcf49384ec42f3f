// What both readers need in order to make a value. Nothing that is stored can name any other class than these.

type ViewClass = new (buffer: ArrayBuffer, byteOffset: number, length: number) => ArrayBufferView;
type ResizableClass = new (length: number, options?: { maxByteLength: number }) => ArrayBuffer;

const VIEW_NAME = /^(DataView|(Big)?(Int|Uint|Float)\d+(Clamped)?Array)$/;
const ERRORS = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];

/** The built-in class of errors that has this name, or else Error. */
export function errorClass(name: unknown): ErrorConstructor {
  return ERRORS.find((Class) => Class.name === name) ?? Error;
}

/** An error with no message and no stack. */
export function newError(className: string): Error {
  const error = new (errorClass(className))();
  delete error.stack;
  return error;
}

export function newArrayBuffer(bytes: Uint8Array, maxByteLength?: number): ArrayBuffer {
  const options = maxByteLength === undefined ? undefined : { maxByteLength };
  const buffer = new (ArrayBuffer as ResizableClass)(bytes.length, options);
  new Uint8Array(buffer).set(bytes);
  return buffer;
}

export function newView(className: string, buffer: unknown, byteOffset: number, length: number): ArrayBufferView {
  const Class = VIEW_NAME.test(className) ? (Reflect.get(globalThis, className) as ViewClass | undefined) : undefined;
  if (!Class || !(buffer instanceof ArrayBuffer)) throw new Error('it holds a typed array that this runtime lacks');
  return new Class(buffer, byteOffset, length);
}

/** Makes an own property, even of `__proto__`. Those of an error are not enumerable. */
export function define(object: object, key: string, value: unknown): void {
  const enumerable = !(object instanceof Error);
  if (enumerable && !(key in object)) (object as Record<string, unknown>)[key] = value;
  else Object.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });
}

/** Some of the bytes, all of which must be there. */
export function slice(bytes: Buffer, start: number, length: number): Buffer {
  if (!(start >= 0 && length >= 0 && start + length <= bytes.length)) throw new Error('it is cut short');
  return bytes.subarray(start, start + length);
}
