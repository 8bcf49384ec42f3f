import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { filesIn, type Package, ROOT, specifierOf } from './workspace';

/** Copies a built package under the root's `dist`, with `@perltie/x` rewritten to the root's own subpath. */
export function gather({ name, folder }: Package): void {
  for (const file of filesIn(join(folder, 'dist'))) {
    const text = readFileSync(join(folder, 'dist', file), 'utf8');
    const target = join(ROOT, 'dist', name, file);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(
      target,
      text.replace(/(?<=['"])@perltie\/([\w-]+)/g, (_, other: string) => specifierOf(other)),
      { mode: text.startsWith('#!') ? 0o755 : 0o644 },
    );
  }
}
