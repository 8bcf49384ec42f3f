import { type Key, PerltieError, ref, show } from '@perltie/core';
import type { Tuner } from './tuner';

/** What the reports need to know of an ExpireLRU. */
export interface Instance {
  name: string;
  size: number;
  tuner: Tuner<Key> | undefined;
  keys(): Key[];
}

/** The caches that have a name or are being tuned. Others are not kept here, and so can be collected. */
const instances = /* @__PURE__ */ new Map<string, Instance>();

const isTuned = (instance: Instance) => instance.tuner !== undefined;
const printStats = () => void process.stderr.write(showStats());

export function checkUnused(name: string): void {
  if (!instances.has(name)) return;
  throw new PerltieError('ERR_BAD_OPTION', `ExpireLRU: INSTANCE must be a name that is not in use; got ${show(name)}`);
}

export function register(instance: Instance): void {
  instances.set(instance.name, instance);
  watchExit();
}

export function unregister(instance: Instance): void {
  if (instances.get(instance.name) === instance) instances.delete(instance.name);
  watchExit();
}

function watchExit(): void {
  const host = globalThis.process as Partial<NodeJS.Process> | undefined;
  host?.off?.('exit', printStats);
  if ([...instances.values()].some(isTuned)) host?.on?.('exit', printStats);
}

export function showStats(): string {
  const tuned = [...instances.values()].filter(isTuned);
  return tuned.length > 0 ? `ExpireLRU Statistics:\n${tuned.map(statsOf).join('')}` : '';
}

/** The layout is the Perl module's, for scripts that read it. */
function statsOf({ name, size, tuner }: Instance): string {
  const row = (label: string, figure: string | number) => `${label.padStart(42)}: ${figure}\n`;
  const { depth, lookups } = tuner!;
  const hits = tuner!.hitsWithin(size);
  const distribution = Array.from({ length: depth }, (_, place) => {
    const rule = place === size ? `${'----'.padStart(41)}   -----\n` : '';
    return rule + row(`${place} `, tuner!.hitsAt(place));
  });
  return [
    '\n',
    row('ExpireLRU instantiation', name),
    row('Cache Size', size),
    row('Experimental Cache Size', depth),
    row('Cache Hits', hits),
    row('Cache Misses', lookups - hits),
    row('Additional Cache Hits at Experimental Size', tuner!.hitsWithin(depth) - hits),
    row('Distribution ', 'Hits'),
    ...distribution,
  ].join('');
}

export function dumpCache(name: string): string {
  const instance = instances.get(name);
  if (!instance) return `Instance ${name} not found\n`;
  const lines = (keys: Key[]) =>
    keys.map((key) => `        '${typeof key === 'string' ? key : ref(key).description}'\n`).join('');
  const beyond = instance.tuner?.keysBeyond(instance.size) ?? [];
  return `${name}:\n    Cache Keys:\n${lines(instance.keys())}    Test Cache Keys:\n${lines(beyond)}`;
}
