import { join } from 'node:path';
import { compilerOptions, report, ROOT } from '@perltie/build';
import ts from 'typescript';

test('each .types.ts file compiles, with an error just where it expects one', () => {
  const files = ts.sys.readDirectory(ROOT, ['.ts'], [], ['*/*/test/*.types.ts']);
  expect(files).toContain(join(__dirname, 'inference.types.ts'));
  const program = ts.createProgram(files, compilerOptions());
  expect(report(files.flatMap((file) => ts.getPreEmitDiagnostics(program, program.getSourceFile(file))))).toBe('');
}, 180_000);
