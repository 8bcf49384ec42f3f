/** The byte that comes before each thing in an image. */
export const TYPE = {
  seenBefore: 0,
  longBytes: 1,
  array: 2,
  hash: 3,
  reference: 4,
  undefinedScalar: 5,
  nativeInteger: 6,
  nativeFloat: 7,
  smallInteger: 8,
  networkInteger: 9,
  bytes: 10,
  tiedArray: 11,
  tiedHash: 12,
  tiedScalar: 13,
  undef: 14,
  yes: 15,
  no: 16,
  blessed: 17,
  blessedAgain: 18,
  hooked: 19,
  overloadedReference: 20,
  tiedValue: 21,
  tiedElement: 22,
  characters: 23,
  longCharacters: 24,
  hashWithFlags: 25,
  code: 26,
  weakReference: 27,
  weakOverloadedReference: 28,
  version: 29,
  longVersion: 30,
  undefElement: 31,
  pattern: 32,
  huge: 33,
  true: 34,
  false: 35,
} as const;

/** The flags of a key, in a hash that has them. */
export const KEY = { isCharacters: 0x01, wasCharacters: 0x02, isThing: 0x08, isPlaceholder: 0x10 } as const;

/** The flags of an object that its class's `STORABLE_freeze` wrote. */
export const HOOK = {
  isTied: 0x03,
  longName: 0x04,
  longData: 0x08,
  longList: 0x10,
  knownClass: 0x20,
  thingFollows: 0x40,
  hasList: 0x80,
} as const;
