// Workers of a cluster share one cache of files. Whichever asks first reads a file from disk, the others get that copy,
// and a file that has changed is read again.
import cluster, { type Worker } from 'node:cluster';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { tie } from 'perltie';
import { SharedCache } from 'perltie/shared';

interface CachedFile {
  text: string;
  version: string;
  readBy: number;
}

/** Two writes within one tick of the file system's clock have the same time, so the size counts too. */
function versionOf(path: string): string {
  const { mtimeMs, size } = statSync(path);
  return `${mtimeMs} ${size}`;
}

function serve(id: number, ipc_key: string): void {
  const files = tie({}, SharedCache<CachedFile>, {
    ipc_key,
    // The version is taken first: a change during the read then makes the entry stale, not wrong.
    load_callback: (path: string) => ({ version: versionOf(path), text: readFileSync(path, 'utf8'), readBy: id }),
    validate_callback: (path: string, file: CachedFile) => file.version === versionOf(path),
    max_size: 50_000_000,
  });
  process.on('message', (path: string) => process.send?.(files[path]));
  process.send?.('ready');
}

async function ask(worker: Worker, path: string): Promise<void> {
  worker.send(path);
  const [{ text, readBy }] = (await once(worker, 'message')) as [CachedFile];
  console.log(`worker ${worker.id} serves "${text}", read from disk by worker ${readBy}`);
}

async function demonstrate(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'pages-'));
  const page = join(folder, 'index.txt');
  const [first, second] = [cluster.fork({ CACHE_KEY: folder }), cluster.fork({ CACHE_KEY: folder })];
  try {
    await Promise.all([once(first, 'message'), once(second, 'message')]);
    writeFileSync(page, 'Hello');
    await ask(first, page);
    await ask(second, page);
    writeFileSync(page, 'Hello again');
    await ask(second, page);
    await ask(first, page);
  } finally {
    cluster.disconnect();
    SharedCache.remove(folder);
    rmSync(folder, { recursive: true });
  }
}

if (cluster.worker) serve(cluster.worker.id, process.env.CACHE_KEY!);
else void demonstrate();
