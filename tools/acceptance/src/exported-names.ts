import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

/** The names that an import path exports. A class is in both lists. */
export interface ExportedNames {
  /** Those that are declared as values, and are there when it is loaded. */
  values: string[];
  types: string[];
}

/** What each import path of a built package exports, by its key in the `exports` of package.json. */
export function exportedNames(folder: string): Record<string, ExportedNames> {
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
    exports: Record<string, { types?: string; default: string }>;
  };
  const paths = Object.keys(exports).filter((path) => exports[path].types);
  const files = paths.map((path) => join(folder, exports[path].types!));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const flagsOf = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol).flags : symbol.flags;

  const found: Record<string, ExportedNames> = {};
  for (const [index, path] of paths.entries()) {
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(files[index])!)!);
    const namesOf = (kind: ts.SymbolFlags) =>
      symbols.filter((symbol) => flagsOf(symbol) & kind).map(({ name }) => name);
    const loaded = loadedNames(join(folder, exports[path].default));
    const values = namesOf(ts.SymbolFlags.Value).filter((name) => loaded.includes(name));
    found[path] = { values: values.sort(), types: namesOf(ts.SymbolFlags.Type).sort() };
  }
  return found;
}

/** It asks a process of its own, since jest would give the built files the source of the packages that they import. */
function loadedNames(file: string): string[] {
  const script =
    'Object.entries(require(process.argv[1])).flatMap(([name, value]) => (value === undefined ? [] : name)).join()';
  return execFileSync(process.execPath, ['-p', script, file], { encoding: 'utf8' }).trim().split(',');
}
