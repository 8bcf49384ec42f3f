import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '@perltie/build';
import { temporaryFolder } from '@perltie/harness';
import ts from 'typescript';

const FOLDER = join(ROOT, 'examples');
export const read = (file) => readFileSync(join(FOLDER, file), 'utf8');
export const names = readdirSync(FOLDER).flatMap((file) => (file.endsWith('.pl') ? file.slice(0, -3) : []));

// A user's project, in which each pair has a folder. The ports are compiled here, since ts-node is slow to start.
const project = temporaryFolder();
mkdirSync(join(project, 'node_modules'));
symlinkSync(ROOT, join(project, 'node_modules/perltie'));
symlinkSync(join(ROOT, 'node_modules/zod'), join(project, 'node_modules/zod'));

const compile = (file) =>
  ts.transpileModule(read(file), { compilerOptions: { target: 'es2022', module: 'commonjs' } }).outputText;
const LIBRARY = readdirSync(join(FOLDER, 'lib')).map((file) => {
  const path = `lib/${file}`;
  return file.endsWith('.ts') ? [path.replace(/ts$/, 'js'), compile(path)] : [path, read(path)];
});

/** Puts an example's Perl and its compiled port in a new folder, with all that they read. */
export function layOut(name) {
  const dir = join(project, name);
  cpSync(join(FOLDER, 'data'), join(dir, 'data'), { recursive: true });
  mkdirSync(join(dir, 'lib'));
  const files = [...LIBRARY, [`${name}.pl`, read(`${name}.pl`)], [`${name}.js`, compile(`${name}.ts`)]];
  for (const [path, text] of files) writeFileSync(join(dir, path), text);
  return { dir, perl: join(dir, `${name}.pl`), port: join(dir, `${name}.js`) };
}
