import { createClient } from 'redis';

/** Sends commands past perltie, and returns the last reply. */
export async function send(url: string, ...commands: (string | Buffer)[][]): Promise<unknown> {
  const client = await createClient({ url, RESP: 2, socket: { reconnectStrategy: false } }).connect();
  try {
    return (await Promise.all(commands.map((command) => client.sendCommand(command)))).at(-1);
  } finally {
    client.destroy();
  }
}
