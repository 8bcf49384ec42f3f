import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { folderOf, ROOT } from '@perltie/build';
import ts from 'typescript';

/** The TypeScript files of this project that a file imports, if only for their types. */
function importsOf(file: string, { byName = true } = {}): string[] {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
  return importedFiles.flatMap(({ fileName }) => {
    if (fileName.startsWith('.')) return moduleAt(join(dirname(file), fileName));
    const [scope, name, entry] = fileName.split('/');
    const folder = scope === '@perltie' && (byName || entry === 'internal') && folderOf(name);
    return folder ? moduleAt(join(folder, 'src', entry ?? 'index')) : [];
  });
}

function moduleAt(path: string): string[] {
  return [`${path}.ts`, join(path, 'index.ts')].filter(existsSync);
}

/** Whether a test, or a helper of its, imports a file in a `src` folder by its path, or a package's `internal`. */
export function usesPrivateCode(test: string): boolean {
  const reached = new Set([test]);
  for (const file of reached) {
    if (relative(ROOT, file).split(sep).includes('src')) return true;
    for (const imported of importsOf(file, { byName: false })) reached.add(imported);
  }
  return false;
}

/** The circles of imports that can be reached from these files. Each begins and ends with the same file. */
export function circlesFrom(files: string[]): string[][] {
  const circles: string[][] = [];
  const visited = new Set<string>();
  const visit = (file: string, importers: string[]): void => {
    if (importers.includes(file)) circles.push([...importers.slice(importers.indexOf(file)), file]);
    if (visited.has(file)) return;
    visited.add(file);
    for (const imported of importsOf(file)) visit(imported, [...importers, file]);
  };
  for (const file of files) visit(file, []);
  return circles;
}
