import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '@perltie/build';
import ts from 'typescript';

/** The TypeScript files of this project that a file imports, if only for their types. */
function importsOf(file: string): string[] {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
  return importedFiles.flatMap(({ fileName }) => {
    const path = fileName.startsWith('.')
      ? join(dirname(file), fileName)
      : join(ROOT, fileName.replace('@perltie', 'packages'), 'src');
    return [`${path}.ts`, join(path, 'index.ts')].find(existsSync) ?? [];
  });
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
