import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { assetsOf, filesIn, type Package, ROOT, specifierOf } from './workspace';

/** Copies a built package under the root's `dist`, with `@perltie/x` in its code rewritten to the root's own subpath. */
export function gather(built: Package): void {
  const assets = assetsOf(built);
  for (const file of filesIn(join(built.folder, 'dist'))) {
    const source = join(built.folder, 'dist', file);
    const target = join(ROOT, 'dist', built.name, file);
    mkdirSync(dirname(target), { recursive: true });
    if (assets.includes(file)) copyFileSync(source, target);
    else copyCode(source, target);
  }
}

function copyCode(source: string, target: string): void {
  const text = readFileSync(source, 'utf8');
  writeFileSync(
    target,
    text.replace(/(?<=['"])@perltie\/([\w-]+)/g, (_, other: string) => specifierOf(other)),
    { mode: text.startsWith('#!') ? 0o755 : 0o644 },
  );
}
