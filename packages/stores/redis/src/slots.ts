// A cluster spreads keys over numbered slots, and a script may use the keys of one slot only.

const SLOTS = 16_384;

/** A key's slot comes from its hash tag, which is the text in its first braces, or else from the whole key. */
export function slotOf(key: string): number {
  const tag = /^[^{]*\{([^}]+)\}/.exec(key)?.[1];
  return crc16(Buffer.from(tag ?? key)) % SLOTS;
}

/** The least number that, as a hash tag, puts a key in this slot. */
export function tagFor(slot: number): number {
  let tag = 0;
  while (slotOf(String(tag)) !== slot) tag++;
  return tag;
}

/** The XMODEM variant, which the cluster's specification names. */
function crc16(bytes: Uint8Array): number {
  let crc = 0;
  for (const byte of bytes) {
    crc ^= byte << 8;
    for (let bit = 0; bit < 8; bit++) crc = crc & 0x8000 ? (crc << 1) ^ 0x1021 : crc << 1;
    crc &= 0xffff;
  }
  return crc;
}
