// A script is a list of steps, each the name of a handle's method and its arguments. Both languages perform it.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

/** What Perl gives for each script. Its files go in `folder`. */
export function askPerl(scripts, folder) {
  const input = scripts.map((script) => `${JSON.stringify(script)}\n`).join('');
  const program = join(__dirname, '../handles-answers.pl');
  const answers = execFileSync('perl', [program, folder], { input, encoding: 'utf8', maxBuffer: Infinity });
  return answers
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** The answer of each step. `lines` loops over the handle, and `go_back` seeks to the last answer of `tell`. */
export function perform(fh, steps) {
  let told = 0;
  return steps.map(([name, ...args]) => {
    if (name === 'lines') return [...fh];
    if (name === 'go_back') return fh.seek(told, 0);
    if (name === 'tell') return (told = fh.tell());
    return fh[name](...args) ?? null;
  });
}
