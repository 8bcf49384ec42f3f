import type { ByteReader } from '@perltie/shared/internal';
import { Unreadable } from '../errors';

/** How the machine that wrote an image lays out its numbers. An image is what `freeze` returns, or `store` writes. */
export interface Layout {
  isBigEndian: boolean;
  integerBytes: number;
  floatBytes: number;
}

const FILE_MAGIC = 'pst0';
const MAJOR_VERSION = 2;
/** Later minor versions only add types, and an unknown type is refused when it is met. */
const LAST_MINOR_VERSION = 20;
const BYTE_ORDER = /^(1234|12345678|4321|87654321)$/;

/** Whether the bytes begin as an image does. */
export function looksFrozen(bytes: Uint8Array): boolean {
  return bytes.length > 2 && bytes[0] >> 1 === MAJOR_VERSION && bytes[1] <= LAST_MINOR_VERSION;
}

/** Reads what a file has before its image. */
export function readFileMagic(reader: ByteReader): void {
  if (reader.take(FILE_MAGIC.length).toString('latin1') !== FILE_MAGIC) throw otherVersion();
}

export function readHeader(reader: ByteReader): Layout {
  const first = reader.byte();
  if (first >> 1 !== MAJOR_VERSION) throw otherVersion();
  const minorVersion = reader.byte();
  const isNetworkOrder = first % 2 === 1;
  if (isNetworkOrder) return { isBigEndian: true, integerBytes: 8, floatBytes: 8 };

  const order = reader.take(reader.byte()).toString('latin1');
  const [lengthBytes] = reader.take(3);
  const floatBytes = minorVersion >= 2 ? reader.byte() : 8;
  if (!BYTE_ORDER.test(order) || lengthBytes !== 4) throw new Unreadable('its header is damaged');
  return { isBigEndian: !order.startsWith('1'), integerBytes: order.length, floatBytes };
}

function otherVersion(): Unreadable {
  return new Unreadable(`it is not in version ${MAJOR_VERSION} of Storable's format; have Perl retrieve and store it`);
}
