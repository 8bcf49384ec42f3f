// `npm run example` lists the examples, and `npm run example -- NAME [ARGUMENTS]` runs one.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';

const folder = dirname(__dirname);
const names = readdirSync(folder)
  .filter((file) => file.endsWith('.ts'))
  .map((file) => basename(file, '.ts'));
const pathOf = (name: string) => join(folder, `${name}.ts`);

/** The first sentence of an example's opening comment. */
function summaryOf(name: string): string | undefined {
  return /^\/\/ (.*?\.)\s/.exec(readFileSync(pathOf(name), 'utf8'))?.[1];
}

const [wanted, ...args] = process.argv.slice(2);
if (wanted === undefined) {
  for (const name of names) console.log(`${name.padEnd(20)}${summaryOf(name)}`);
  console.log('\nRun one with: npm run example -- NAME');
} else if (names.includes(wanted)) {
  // npm runs scripts in the project's folder, and a path on the command line means the user's.
  process.chdir(process.env.INIT_CWD ?? '.');
  process.argv = [process.argv[0], pathOf(wanted), ...args];
  createRequire(__filename)(pathOf(wanted));
} else {
  console.error(`There is no example named ${wanted}. The examples are ${names.join(', ')}.`);
  process.exitCode = 1;
}
