import { dirname, join } from 'node:path';
import ts from 'typescript';
import { compilerOptions, report } from './compiler';
import { entriesOf, type Package } from './workspace';

/**
 * A user's compiler reads all of an `internal` if a public type comes from there. The rest of it may name Node's types,
 * which users need not have.
 */
const UNCHECKED = '// @ts-nocheck\n';

/** Writes each package's `.d.ts` files into its `dist`. */
export function writeDeclarations(packages: Package[]): void {
  const program = ts.createProgram(packages.flatMap(entriesOf), {
    ...compilerOptions(),
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
  });
  const texts = new Map<string, string>();
  const { diagnostics } = program.emit(undefined, (path, text) => texts.set(join(path), text));
  if (diagnostics.length > 0) throw new Error(report(diagnostics));
  for (const { folder } of packages) {
    const source = join(folder, 'src');
    const isPublic = reachedFrom(join(source, 'index.d.ts'), texts);
    for (const [path, text] of texts) {
      if (!path.startsWith(source)) continue;
      ts.sys.writeFile(join(folder, 'dist', path.slice(source.length)), isPublic.has(path) ? text : UNCHECKED + text);
    }
  }
}

/** A declaration file, and those of its own package that it leads to. */
function reachedFrom(entry: string, texts: Map<string, string>): Set<string> {
  const reached = new Set([entry]);
  for (const file of reached) {
    for (const { fileName } of ts.preProcessFile(texts.get(file)!).importedFiles) {
      const path = join(dirname(file), fileName);
      const found = [`${path}.d.ts`, join(path, 'index.d.ts')].find((candidate) => texts.has(candidate));
      if (found) reached.add(found);
    }
  }
  return reached;
}
