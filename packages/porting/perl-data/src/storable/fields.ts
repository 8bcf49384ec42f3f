import { decodeText } from '@perltie/text';
import type { ByteReader } from '@perltie/shared/internal';
import type { Decode } from '../decoder';
import { Unreadable } from '../errors';
import { integer, type Scalar } from '../things';
import { type Layout, readHeader } from './header';
import { TYPE } from './types';

/** Reads the parts of an image that hold no other thing: lengths, text and numbers. */
export class Fields {
  readonly #reader: ByteReader;
  readonly #decode: Decode;
  readonly #layout: Layout;

  constructor(reader: ByteReader, decode: Decode) {
    this.#decode = decode;
    this.#reader = reader;
    this.#layout = readHeader(reader);
  }

  /** A long length has four bytes, and a short one has one. */
  length(isLong = true): number {
    return isLong ? this.#reader.uint32(this.#layout.isBigEndian) : this.#reader.byte();
  }

  /** A length of one byte, unless that byte says that a long one follows. */
  compactLength(): number {
    const first = this.#reader.byte();
    return first < 0x80 ? first : this.length();
  }

  /** Bytes that follow their length. */
  bytes(isLong = true): Buffer {
    return this.#reader.take(this.length(isLong));
  }

  /** The value of a scalar that is no reference. */
  plainValue(type: number): Scalar['value'] {
    switch (type) {
      case TYPE.bytes:
      case TYPE.longBytes:
        return this.#decode(this.bytes(type === TYPE.longBytes));
      case TYPE.characters:
      case TYPE.longCharacters:
        return decodeText(this.bytes(type === TYPE.longCharacters));
      case TYPE.smallInteger:
        return this.#reader.byte() - 128;
      case TYPE.networkInteger:
        return this.#reader.take(4).readInt32BE();
      case TYPE.nativeInteger:
        return this.#nativeInteger();
      case TYPE.nativeFloat:
        return this.#nativeFloat();
      case TYPE.undefinedScalar:
      case TYPE.undef:
      case TYPE.undefElement:
        return undefined;
      case TYPE.yes:
      case TYPE.true:
        return true;
      case TYPE.no:
      case TYPE.false:
        return false;
      case TYPE.huge:
        throw new Unreadable('it holds a string, an array or a hash of over 2 GiB');
      default:
        throw new Unreadable(`it is damaged, or from a later Storable: ${type} is no known type`);
    }
  }

  #nativeInteger(): number | bigint {
    const { integerBytes, isBigEndian } = this.#layout;
    const bytes = this.#reader.take(integerBytes);
    if (integerBytes === 4) return isBigEndian ? bytes.readInt32BE() : bytes.readInt32LE();
    return integer(isBigEndian ? bytes.readBigInt64BE() : bytes.readBigInt64LE());
  }

  #nativeFloat(): number {
    const { floatBytes, isBigEndian } = this.#layout;
    if (floatBytes !== 8) throw new Unreadable('it holds a long double; have Perl write it again with nstore');
    const bytes = this.#reader.take(floatBytes);
    return isBigEndian ? bytes.readDoubleBE() : bytes.readDoubleLE();
  }
}
