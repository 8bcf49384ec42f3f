// MLDBM leaves no mark on a file. It shows only in the values, in a way that depends on its serializer.
import { decodeText } from '@perltie/text';
import { Converter } from '../convert';
import type { Decode } from '../decoder';
import { parseDump } from '../dumper/parse-dump';
import { reasonOf, Unreadable } from '../errors';
import type { Notes } from '../notes';
import { looksFrozen } from '../storable/header';
import { thaw } from '../storable/thaw';
import type { Thing } from '../things';

/** With Data::Dumper, this comes before each reference, and before text that itself starts with it. */
const DUMP_MARK = '$MlDbM';
const FREEZE_THAW_MARK = 'FrT;';

/** How the values of one file are read. */
interface Reading {
  thaws: boolean;
  decode: Decode;
  notes: Notes;
}

/** The value that a record's bytes stand for. If they stand for none, or are not to be thawed, it is their text. */
export function valueOf(key: string, bytes: Buffer, reading: Reading): unknown {
  const { thaws, decode, notes } = reading;
  if (looksFrozen(bytes)) {
    if (thaws) return convertOrKeep(key, bytes, thaw, reading);
    if (canThaw(bytes)) notes.add('A value that Storable could thaw was kept as text, since not all could be', key);
  }
  if (startsWith(bytes, DUMP_MARK)) return convertOrKeep(key, bytes, parseMarkedDump, reading);
  if (startsWith(bytes, FREEZE_THAW_MARK)) notes.add("A value in FreezeThaw's format was kept as text", key);
  return decode(bytes);
}

function convertOrKeep(key: string, bytes: Buffer, parse: typeof thaw, { decode, notes }: Reading): unknown {
  try {
    const converter = new Converter();
    const value = converter.value(parse(bytes, decode));
    notes.addAll(converter.notes, key);
    return value;
  } catch (error) {
    notes.add(`A value that looks like MLDBM's was kept as text, because ${reasonOf(error)}`, key);
    return decode(bytes);
  }
}

function parseMarkedDump(bytes: Buffer, decode: Decode): Thing {
  const root = parseDump(bytes.subarray(DUMP_MARK.length), decode);
  if (typeof root.value === 'object' || String(root.value).startsWith(DUMP_MARK)) return root;
  throw new Unreadable('MLDBM would not have written it so');
}

function canThaw(bytes: Buffer): boolean {
  try {
    thaw(bytes, decodeText);
    return true;
  } catch {
    return false;
  }
}

function startsWith(bytes: Buffer, mark: string): boolean {
  return bytes[0] === mark.charCodeAt(0) && bytes.toString('latin1', 0, mark.length) === mark;
}
