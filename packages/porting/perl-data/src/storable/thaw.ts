import { ByteReader } from '@perltie/shared/internal';
import type { Decode } from '../decoder';
import { Unreadable } from '../errors';
import type { Thing } from '../things';
import { ImageReader } from './image-reader';

/** The thing that `freeze` was given a reference to. MLDBM gives it a reference to the value. */
export function thaw(image: Buffer, decode: Decode): Thing {
  const reader = new ByteReader(image);
  const thing = new ImageReader(reader, decode).thing();
  requireEnd(reader);
  return thing;
}

export function requireEnd(reader: ByteReader): void {
  if (reader.remaining > 0) throw new Unreadable('more bytes follow the end of its data');
}
