import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { assetsOf, filesIn, folderOf, type Package, readManifest, ROOT, specifierOf } from './workspace';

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
  const rewritten = text.replace(/(?<=['"])@perltie\/([\w-]+)(\/internal)?/g, (_, other: string, internal?: string) =>
    internal ? privatePath(other, target) : specifierOf(other),
  );
  writeFileSync(target, rewritten, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
}

/**
 * How a file reaches a package's `internal`, which the root does not export. Where there are ES modules too, the root's
 * `imports` chooses the same form as `exports` does, so that a bundle has one copy. Older compilers cannot follow
 * `imports`, so declarations use a relative path.
 */
function privatePath(name: string, importer: string): string {
  const hasModules = readManifest(folderOf(name)!).exports['.'].module;
  if (hasModules && !importer.endsWith('.d.ts')) return `#internal/${name}`;
  return relative(dirname(importer), join(ROOT, 'dist', name, 'internal.js')).replaceAll('\\', '/');
}
