import { existsSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { type OutputOptions, type Plugin, rollup, type RollupBuild } from 'rollup';
import ts from 'typescript';
import { entriesOf, type Package } from './workspace';

const typescript: Plugin = {
  name: 'typescript',
  resolveId: (path, importer) =>
    importer && [`${path}.ts`, `${path}/index.ts`].map((file) => join(dirname(importer), file)).find(existsSync),
  transform: (source, fileName) =>
    ts.transpileModule(source, {
      fileName,
      compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 },
    }).outputText,
};

/**
 * Puts text into the JavaScript, where a user's bundler cannot leave it behind. A Lua file exports its own text, and
 * `NAME.text.ts` exports that of the built program `NAME.ts`.
 */
const text: Plugin = {
  name: 'text',
  async load(file) {
    if (file.endsWith('.lua')) return moduleOf(readFileSync(file, 'utf8'));
    if (!file.endsWith('.text.ts')) return null;
    const built = await read([file.replace(/\.text\.ts$/, '.ts')]);
    const { output } = await built.generate({ format: 'cjs', generatedCode: 'es2015' });
    await built.close();
    return moduleOf(output[0].code);
  },
};

/**
 * Lets a CommonJS file start inside a user's ES module bundle, which has no `require`, `__filename` or `__dirname`. The
 * main script, which is then usually the bundle, stands in for the file.
 */
const forBundles: Plugin = {
  name: 'forBundles',
  renderChunk: (code) =>
    code
      .replace(/^(const \S+ = )?require\(('node:[\w/]+')\);$/gm, '$1process.getBuiltinModule($2);')
      .replace(/(?<=\()__filename\b/g, "typeof __filename === 'string' ? __filename : process.argv[1]")
      .replace(/(?<=\()__dirname\b/g, "typeof __dirname === 'string' ? __dirname : process.argv[1] + '/..'"),
};

function moduleOf(contents: string): string {
  return `export default ${JSON.stringify(contents)};`;
}

function read(input: string[]): Promise<RollupBuild> {
  return rollup({ input, external: (id) => !id.startsWith('.') && !isAbsolute(id), plugins: [text, typescript] });
}

/**
 * Writes a package's JavaScript. Node loads the CommonJS file under `import` and `require` alike, so there is one copy
 * of each class; the ES modules are for bundlers. Rollup's exports are plain properties, where those of `tsc` and esbuild
 * are getters that every call from another package would go through.
 */
export async function bundle(one: Package): Promise<void> {
  const { folder, manifest } = one;
  const programs = (manifest.programs ?? []).map((name) => join(folder, 'src', `${name}.ts`));
  const built = await read([...entriesOf(one), ...programs]);
  const output = { dir: join(folder, 'dist'), generatedCode: 'es2015', plugins: [forBundles] } satisfies OutputOptions;
  // With live bindings, what one package exports from another is a getter of a form that Node's `import` cannot see.
  const commonJs = { format: 'cjs', esModule: true, externalLiveBindings: false } as const;
  await built.write({ ...output, ...commonJs, chunkFileNames: '[name].js' });
  if (manifest.exports['.'].module) {
    // A module a source file, so that a bundler can drop a whole file whose set-up it cannot prove harmless.
    const modules = { preserveModules: true, preserveModulesRoot: join(folder, 'src') };
    await built.write({ ...output, ...modules, format: 'es', entryFileNames: '[name].mjs' });
  }
  await built.close();
}
