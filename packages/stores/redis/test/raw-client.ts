import { execFileSync } from 'node:child_process';
import { createClient } from 'redis';

// `createClient` is slow, and copying a client is not.
const model = createClient({ RESP: 2 });

/** Sends commands past perltie, and returns the last reply. */
export async function send(url: string, ...commands: (string | Buffer)[][]): Promise<unknown> {
  const client = await model.duplicate({ url, socket: { reconnectStrategy: false } }).connect();
  try {
    return (await Promise.all(commands.map((command) => client.sendCommand(command)))).at(-1);
  } finally {
    client.destroy();
  }
}

/** Sends a command in the middle of one of perltie's operations, where nothing can be awaited. */
export function sendNow(url: string, ...command: string[]): string {
  return execFileSync('redis-cli', ['-u', url, ...command], { encoding: 'utf8' }).trim();
}
