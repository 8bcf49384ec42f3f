import type { PerlHash, Thing } from '../things';

/** The contents of a hash tied to Tie::IxHash, whose handler is an array of an index, the keys and the values. */
export function pairsOfIxHash(handler: Thing): PerlHash['pairs'] | undefined {
  if (handler.kind !== 'array') return undefined;
  const keys = itemsBehind(handler.items[1]);
  const values = itemsBehind(handler.items[2]);
  if (!keys || !values || keys.length !== values.length) return undefined;
  const pairs: PerlHash['pairs'] = [];
  for (const [index, key] of keys.entries()) {
    if (key.kind !== 'scalar' || typeof key.value === 'object') return undefined;
    pairs.push([String(key.value ?? ''), values[index]]);
  }
  return pairs;
}

function itemsBehind(reference: Thing | undefined): Thing[] | undefined {
  if (reference?.kind !== 'scalar' || typeof reference.value !== 'object') return undefined;
  return reference.value.kind === 'array' ? reference.value.items : undefined;
}
