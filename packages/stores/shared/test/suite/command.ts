import { keys, tied } from '@perltie/core';
import { type Backend, useHandlers } from '../backend';
import { perltie } from '../processes';

export function describeCommand(backend: Backend): void {
  const { ipcCache, sharedCache } = useHandlers(backend);
  const command = (...args: string[]) => perltie(...backend.flags(), ...args);

  test('walk shows every entry, with control characters escaped', async () => {
    const key = 'a\x1b[2J\n\x7f\x9b\u202e';
    sharedCache()[key] = { text: key };
    ipcCache({ cache_key: 'KEY', namespace: 'n\x07' }).big = 1n;
    const [text, json] = await Promise.all([command('walk', 'KEY'), command('walk', 'KEY', '--json')]);
    expect([text.status, json.status]).toEqual([0, 0]);
    expect(text.stdout).toContain('KEY: "a\\u001b[2J\\n\\u007f\\u009b\\u202e"\n');
    expect(text.stdout).toContain('NAMESPACE: "n\\u0007"\n\nKEY: "big"\n  1n\n');
    expect(text.stdout + json.stdout).toMatch(/^[ -~\n]+$/);
    expect(JSON.parse(json.stdout).entries).toEqual([
      { namespace: '', key, size: 30, value: { text: key } },
      { namespace: 'n\x07', key: 'big', size: 21, text: '1n' },
    ]);
  });

  test('size, purge and remove look after a cache', async () => {
    const h = ipcCache({ cache_key: '-dash' });
    h.kept = 'abc';
    tied(h).set('expired', 'abcde', 0);
    expect(await command('size', '--', '-dash')).toEqual({ status: 0, stdout: '10\n', stderr: '' });
    expect((await command('purge', '--json', '--', '-dash')).stdout).toBe('{"key":"-dash","purged":1}\n');
    expect(await command('remove', '--', '-dash')).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(keys(h)).toEqual([]);
  });

  test('a missing cache is exit code 3, except to remove', async () => {
    const [walk, size, purge, remove] = await Promise.all(
      ['walk', 'size', 'purge', 'remove'].map((name) => command(name, 'none', '--json')),
    );
    for (const ending of [walk, size, purge]) {
      expect(ending).toEqual({ status: 3, stdout: '', stderr: 'perltie: There is no cache with the key "none"\n' });
    }
    expect(remove).toMatchObject({ status: 0, stdout: '{"key":"none","removed":false}\n' });
  });
}
