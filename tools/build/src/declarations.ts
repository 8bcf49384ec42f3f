import ts from 'typescript';
import { compilerOptions, report } from './compiler';
import { entriesOf, type Package } from './workspace';

/** Writes each package's `.d.ts` files into its `dist`. */
export function writeDeclarations(packages: Package[]): void {
  const program = ts.createProgram(packages.flatMap(entriesOf), {
    ...compilerOptions(),
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
  });
  const { diagnostics } = program.emit(undefined, (path, text) =>
    ts.sys.writeFile(path.replace(/(.*\/packages\/[^/]+\/[^/]+)\/src\//, '$1/dist/'), text),
  );
  if (diagnostics.length > 0) throw new Error(report(diagnostics));
}
