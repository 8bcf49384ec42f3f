// `v8.serialize` differs from `structuredClone`: its typed arrays come back as views of the bytes that were read, and
// no longer share their ArrayBuffer. These two write and read the views themselves.
import { Deserializer, Serializer } from 'node:v8';

type ViewClass = new (buffer: ArrayBuffer, byteOffset: number, length: number) => ArrayBufferView;

const VIEW_NAME = /^(DataView|(Big)?(Int|Uint|Float)\d+(Clamped)?Array)$/;

declare module 'v8' {
  interface Serializer {
    _setTreatArrayBufferViewsAsHostObjects(flag: boolean): void;
  }
}

class ValueWriter extends Serializer {
  _writeHostObject(object: object): void {
    if (!ArrayBuffer.isView(object)) throw new Error(`${object.constructor.name} could not be cloned.`);
    // A small Buffer lies in a pool, beside other data of this process that must not reach the store.
    const view = Buffer.isBuffer(object) ? new Uint8Array(object) : (object as NodeJS.ArrayBufferView);
    const length = 'length' in view ? view.length : view.byteLength;
    this.writeValue([view[Symbol.toStringTag], view.buffer, view.byteOffset, length]);
  }
}

class ValueReader extends Deserializer {
  _readHostObject(): ArrayBufferView {
    const [name, buffer, byteOffset, length] = this.readValue() as [string, ArrayBuffer, number, number];
    if (!VIEW_NAME.test(name) || !(name in globalThis)) throw new Error('it holds an unknown kind of typed array');
    return new (Reflect.get(globalThis, name) as ViewClass)(buffer, byteOffset, length);
  }
}

/** The prefix, and then the value in V8's format. */
export function serialize(prefix: Uint8Array, value: unknown): Buffer {
  const writer = new ValueWriter();
  writer._setTreatArrayBufferViewsAsHostObjects(true);
  writer.writeRawBytes(prefix);
  writer.writeHeader();
  writer.writeValue(value);
  return writer.releaseBuffer();
}

export function deserialize(bytes: Buffer): unknown {
  const reader = new ValueReader(bytes);
  reader.readHeader();
  return reader.readValue();
}
