import fc from 'fast-check';

/** Text made of these pieces. */
export const textOf = (pieces, maxLength = 8, minLength = 0) =>
  fc.array(fc.constantFrom(...pieces), { minLength, maxLength, size: 'max' }).map((chosen) => chosen.join(''));

/** The second half of the skull is U+DC80, which alone stands for an undecodable byte. */
export const CHARACTERS = [...'aabbcZ0 \n\0é€\uffee😀💀', '\udc80', '\udcff'];

export const texts = fc.oneof(
  { arbitrary: textOf(CHARACTERS), weight: 5 },
  { arbitrary: textOf(CHARACTERS, 120), weight: 1 },
);

export const longIntegers = fc.oneof(
  fc.bigInt(-(2n ** 63n), 2n ** 64n - 1n),
  fc.constantFrom(-(2n ** 63n), 2n ** 63n - 1n, 2n ** 63n, 2n ** 64n - 1n, 2n ** 53n + 1n, 0n, -7n),
);

export const floats = fc.oneof(
  fc.double(),
  // Exact ties, near ties, and decimals as people write them.
  fc.tuple(fc.integer({ min: -99999, max: 99999 }), fc.nat(12)).map(([whole, power]) => whole / 2 ** power),
  fc.tuple(fc.nat(9999), fc.integer({ min: -9, max: 22 })).map(([digits, power]) => Number(`${digits}5e${power}`)),
  fc.tuple(fc.integer(), fc.nat(9)).map(([whole, power]) => whole / 10 ** power),
  fc.constantFrom(0, -0, 0.5, -0.5, 9.5, 0.000099999, 1e21, 2 ** 63, 2 ** 64, -(2 ** 63), Infinity, -Infinity, NaN),
);

/** Perl takes '- ' for a number, drops the sign of '-0x', and reads '9e999' as Inf only in some places. */
export const isReadSoundly = (text) => !/^\s*-(\s+$|0x)|e[-+]?\d{3}/.test(text);

export const numberTexts = fc.oneof(
  longIntegers.map(String),
  textOf([...'0112599.-+e x\n'], 6).filter(isReadSoundly),
  fc.constantFrom('0 but true', 'inf', '-Infinity', 'nan', '18446744073709551616', '\u00a01', ' +9007199254740993 '),
);

/** Whatever a program might use as a number. */
export const numbers = fc.oneof(
  fc.integer({ min: -20, max: 300 }),
  fc.maxSafeInteger(),
  floats,
  floats,
  longIntegers,
  numberTexts,
  fc.constantFrom(undefined, true, false),
);

export const scalars = fc.oneof(texts, numbers);

export const positions = fc.oneof(
  { arbitrary: fc.integer({ min: -10, max: 10 }), weight: 6 },
  { arbitrary: fc.integer({ min: -130, max: 130 }), weight: 1 },
  { arbitrary: fc.constantFrom(1.9, -1.9, -0.5, '2', '1x'), weight: 1 },
);
