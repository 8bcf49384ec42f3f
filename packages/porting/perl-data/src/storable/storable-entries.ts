import { closeSync, fstatSync, openSync } from 'node:fs';
import { PerltieError, show } from '@perltie/core';
import { decodeText } from '@perltie/text';
import { ByteReader } from '@perltie/shared/internal';
import { classNote, Converter } from '../convert';
import type { Decode } from '../decoder';
import { reasonOf, Unreadable } from '../errors';
import type { Notes } from '../notes';
import { type PerlHash, scalar, type Thing } from '../things';
import { readFileMagic } from './header';
import { ImageReader, type SeenThings } from './image-reader';
import { requireEnd } from './thaw';
import { TYPE } from './types';

/** The outermost thing is the first. */
const ROOT_TAG = 0;
/** Each entry that refers to the whole hash gets its own copy of it. This is how many bytes the copies may come to. */
const MOST_COPIED_BYTES = 2 ** 30;

/** The entries of the hash in a Storable file. */
export function* storableEntries(path: string, decode: Decode, notes: Notes): Generator<[string, unknown]> {
  const descriptor = openSync(path, 'r');
  try {
    for (const [key, thing] of pairsInFile(descriptor, decode, notes)) yield [key, convert(path, key, thing, notes)];
  } finally {
    closeSync(descriptor);
  }
}

function convert(path: string, key: string, thing: Thing, notes: Notes): unknown {
  const converter = new Converter();
  try {
    const value = converter.value(thing);
    notes.addAll(converter.notes, key);
    return value;
  } catch (error) {
    throw new PerltieError('ERR_NOT_DATA', `${path}: the value for ${show(key)} cannot be read: ${reasonOf(error)}`);
  }
}

/** The file is read twice, so that only the things which it refers back to need stay in memory. */
function* pairsInFile(descriptor: number, decode: Decode, notes: Notes): Generator<[string, Thing]> {
  const uses = countBackReferences(descriptor);
  const usesOfRoot = uses.get(ROOT_TAG) ?? 0;
  if (usesOfRoot > 1 && usesOfRoot * fstatSync(descriptor).size > MOST_COPIED_BYTES) {
    throw new Unreadable(`it refers to the whole hash ${usesOfRoot} times, and each entry would need a copy`);
  }
  const kept = new Map<number, Thing>();
  const root = openRoot(descriptor, decode, {
    get: (tag) => kept.get(tag),
    set(tag, thing) {
      if (uses.has(tag)) kept.set(tag, thing);
    },
  });
  if (root.blessed !== undefined) notes.add(classNote(root.blessed));
  if (!root.isStreamed) {
    yield* pairsOf(root.image.thing(root.type), notes);
    requireEnd(root.reader);
    return;
  }
  const hash = root.image.tag<PerlHash>({ kind: 'hash', pairs: [] });
  if (usesOfRoot === 0) {
    yield* root.image.pairs(root.type);
  } else {
    hash.pairs = [...root.image.pairs(root.type)];
    yield* hash.pairs;
  }
  requireEnd(root.reader);
}

/** How often each tag is referred back to. */
function countBackReferences(descriptor: number): Map<number, number> {
  const uses = new Map<number, number>();
  const { image, type, isStreamed } = openRoot(descriptor, decodeText, {
    set() {},
    get(tag) {
      uses.set(tag, (uses.get(tag) ?? 0) + 1);
      return scalar();
    },
  });
  if (isStreamed) {
    image.tag(scalar());
    const pairs = image.pairs(type);
    while (!pairs.next().done);
  } else {
    image.thing(type);
  }
  return uses;
}

/** Reads up to the contents of the outermost thing. If that is a hash, they can be read a pair at a time. */
function openRoot(descriptor: number, decode: Decode, seen: SeenThings) {
  const reader = new ByteReader(descriptor);
  readFileMagic(reader);
  const image = new ImageReader(reader, decode, seen);
  let type = reader.byte();
  let blessed;
  if (type === TYPE.blessed) {
    blessed = image.className(type);
    type = reader.byte();
  }
  return { reader, image, type, blessed, isStreamed: type === TYPE.hash || type === TYPE.hashWithFlags };
}

function pairsOf(root: Thing, notes: Notes): [string, Thing][] {
  // `store \$data` is a common slip for `store $data`.
  const thing = root.kind === 'scalar' && typeof root.value === 'object' ? root.value : root;
  if (thing !== root && thing.blessed !== undefined) notes.add(classNote(thing.blessed));
  if (thing.kind === 'hash') return thing.pairs;
  if (thing.kind === 'opaque') throw new Unreadable(`it holds ${thing.what}`);
  if (thing.kind !== 'array') throw new Unreadable('it holds neither a hash nor an array');
  notes.add('The file holds an array, whose indexes became the keys');
  return thing.items.map((item, index) => [String(index), item]);
}
