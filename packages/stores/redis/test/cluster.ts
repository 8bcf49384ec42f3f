import { setTimeout as sleep } from 'node:timers/promises';
import { RedisServer } from '@perltie/harness';
import { send } from './raw-client';

const SLOT_RANGES = [
  ['0', '5460'],
  ['5461', '10922'],
  ['10923', '16383'],
];

export async function until(isDone: () => Promise<boolean>): Promise<void> {
  for (const deadline = performance.now() + 50_000; !(await isDone()); await sleep(50)) {
    if (performance.now() > deadline) throw new Error(`This never came true: ${isDone}`);
  }
}

export const says = async (node: RedisServer, command: string, text: string) =>
  String(await send(node.url, command.split(' '))).includes(text);

export const idOf = (node: RedisServer) => send(node.url, ['CLUSTER', 'MYID']) as Promise<string>;

export async function meet(node: RedisServer, others: RedisServer[]): Promise<void> {
  for (const { port, busPort } of others)
    await send(node.url, ['CLUSTER', 'MEET', '127.0.0.1', `${port}`, `${busPort}`]);
}

/** Three primaries that share the slots, for the tests of a `describe`. A node that a test adds is stopped with them. */
export function useCluster(...settings: string[]): RedisServer[] {
  const nodes: RedisServer[] = [];
  beforeAll(async () => {
    for (const range of SLOT_RANGES) {
      const node = await RedisServer.startNode(...settings);
      const others = [...nodes];
      nodes.push(node);
      await send(node.url, ['CLUSTER', 'SET-CONFIG-EPOCH', `${nodes.length}`], ['CLUSTER', 'ADDSLOTSRANGE', ...range]);
      await meet(node, others);
    }
    for (const node of nodes) await until(() => says(node, 'CLUSTER INFO', 'cluster_state:ok'));
  });
  afterAll(() => Promise.all(nodes.map((node) => node.stop())));
  return nodes;
}
