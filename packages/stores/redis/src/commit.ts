import { randomUUID } from 'node:crypto';
import { PerltieError } from '@perltie/core';
import { argumentsOf, batchesOf, type Change, type Step } from './change';
import { pause } from './pause';
import type { TableScript } from './table-script';
import type { Argument } from './thread/protocol';

/** Makes the whole change and returns true, or makes none of it and returns false because another writer came between. */
export function commit(script: TableScript, change: Change): boolean {
  const { reads, listed, replaces, writes, expires } = change;
  const clearing: Step[] = replaces ? [['clear', '', '']] : [];
  const steps = [...reads, ...clearing, ...writes];
  if (steps.length === 0 && listed === '') return true;
  if (batchesOf(steps).length > 1) return commitInStages(script, change);
  if (steps.length === reads.length) return script.run('check', [listed, ...argumentsOf(steps)]) === 1;
  return script.run('commit', [listed, expires, ...argumentsOf(steps)]) === 1;
}

/** lua/stage.lua is the server's side of this. */
function commitInStages(script: TableScript, change: Change): boolean {
  const token = randomUUID();
  const send: Send = (operation, args) => script.runPatiently(operation, [token, ...args]) === 1;
  for (let tries = 1; !send('begin', []); tries++) pause(tries);
  try {
    if (!sendChange(send, change)) {
      send('abandon', []);
      return false;
    }
  } catch (error) {
    // A server that does not answer would only cost a second timeout, and frees the stage later by itself.
    if (error instanceof PerltieError && error.code === 'ERR_STORE_FULL') send('abandon', []);
    throw error;
  }
  // Any call applies the log before it does its own work.
  script.runPatiently('count');
  return true;
}

/** Makes a call as the stager, and returns whether the change can go on. */
type Send = (operation: string, args: Argument[]) => boolean;

function sendChange(send: Send, change: Change): boolean {
  const { reads, listed, replaces, writes, expires } = change;
  for (const batch of batchesOf(reads)) {
    if (!send('watch', argumentsOf(batch))) return false;
  }
  const batches = batchesOf(writes);
  for (const batch of batches) {
    const isSent = replaces ? send('load', [expires, ...argumentsOf(batch)]) : send('log', argumentsOf(batch));
    if (!isSent) return false;
  }
  return send('finish', [listed, JSON.stringify(totalsOf(change, batches.length))]);
}

/** What the stage must hold at the end, if none of it was evicted. */
function totalsOf({ reads, replaces, writes, expires }: Change, batches: number) {
  const loaded = replaces ? writes : [];
  return {
    replaces,
    watched: reads.length,
    count: loaded.length,
    size: loaded.reduce((size, [, , value]) => size + value.length, 0),
    expiring: expires === '' ? 0 : loaded.length,
    logged: replaces ? 0 : batches,
  };
}
