import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { relative } from 'node:path';
import { type Listing, listFolder } from '../comparing/listing';
import type { Program, Settings } from '../options';
import type { Run } from '../run';
import { checkImports, importStore } from './import-stores';
import { nodeFlagsFor } from './node-flags';
import type { Scratch } from './scratch';
import { checkPerlRan, checkPortRan } from './start-failures';
import { type Command, supervise } from './supervise';

const NO_FLAGS: Command = { words: [], env: {} };

/** Runs either program, as often as needed, in a new copy of the user's folder each time. */
export class Runner {
  readonly settings: Settings;
  readonly scratch: Scratch;
  readonly #nodeFlags: Command;
  #before: Listing | undefined;

  constructor(settings: Settings, scratch: Scratch) {
    this.settings = settings;
    this.scratch = scratch;
    this.#nodeFlags = nodeFlagsFor(settings.port, scratch);
    checkImports(settings.import, settings.dir);
  }

  perl(seed: number, tracing = NO_FLAGS): Run {
    const { perl } = this.settings;
    const words = ['perl', ...taintFlags(perl.path), ...tracing.words, '--', this.#nameInRun(perl)];
    const env = { ...tracing.env, PERL_HASH_SEED: String(seed), PERL_PERTURB_KEYS: undefined };
    const run = this.#run(perl, { words, env }, []);
    if (tracing === NO_FLAGS) checkPerlRan(run.outcome);
    return run;
  }

  port(tracing = NO_FLAGS): Run {
    const { port } = this.settings;
    const words = [process.execPath, ...tracing.words, ...this.#nodeFlags.words, '--', this.#nameInRun(port)];
    const run = this.#run(port, { words, env: { ...this.#nodeFlags.env, ...tracing.env } }, this.settings.import);
    if (tracing === NO_FLAGS) checkPortRan(run.outcome);
    return run;
  }

  discard(run: Run): void {
    rmSync(run.folder, { recursive: true, force: true });
  }

  #run(program: Program, command: Command, imports: readonly string[]): Run {
    const { scratch, settings } = this;
    scratch.makeCopy();
    const before = (this.#before ??= listFolder(scratch.copy));
    for (const name of imports) importStore(name, scratch);
    // Shared caches start empty, and the user's own are spared.
    const caches = scratch.path('caches');
    rmSync(caches, { recursive: true, force: true });
    mkdirSync(caches, 0o700);
    const words = [...command.words, ...settings.args.map((arg) => scratch.inCopy(arg))];
    const env = { PWD: scratch.copy, PERLTIE_DIR: caches, FORCE_COLOR: undefined, ...settings.env, ...command.env };
    const ending = supervise({ words, env }, scratch, settings.stdin, settings.timeout);
    const folder = scratch.keepCopy();
    const stderr = ending.stderr.replaceAll(scratch.copy, settings.dir);
    return { outcome: { file: program.name, ...ending, stderr }, folder, before, after: listFolder(folder) };
  }

  /** A program inside the folder runs from the copy, so that what it writes beside itself goes there. */
  #nameInRun({ path }: Program): string {
    const copied = this.scratch.inCopy(path);
    return copied === path ? path : relative(this.scratch.copy, copied);
  }
}

/** Perl refuses a script whose first line asks for taint checks, unless the command does too. */
function taintFlags(script: string): string[] {
  const flag = /^#!.*perl.* -[a-zA-Z]*?([Tt])/.exec(readFileSync(script, 'latin1'))?.[1];
  return flag ? [`-${flag}`] : [];
}
