import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { type Listing, listMirror } from '../comparing/listing';
import { givenInputs, type Inputs } from '../inputs';
import type { Program, Settings } from '../options';
import PORT_PRELUDE from '../port-prelude.text';
import type { Run } from '../run';
import { importStore } from './import-stores';
import { nodeFlagsFor } from './node-flags';
import type { Scratch } from './scratch';
import { type Command, supervise } from './supervise';

const NO_FLAGS: Command = { words: [], env: {} };

/** A hash of two keys has the same order under all of these about one time in 16. */
export const HASH_SEEDS = [1, 2, 3, 4, 5];

/** Runs either program on one set of inputs, as often as needed, in a new mirror of the user's files each time. */
export class Runner {
  readonly settings: Settings;
  readonly scratch: Scratch;
  readonly inputs: Inputs;
  readonly #nodeFlags: Command;
  #before: Listing | undefined;

  constructor(settings: Settings, scratch: Scratch, inputs = givenInputs(settings)) {
    this.settings = settings;
    this.scratch = scratch;
    this.inputs = inputs;
    this.#nodeFlags = nodeFlagsFor(settings.port, scratch);
  }

  /** A runner for other inputs. */
  on(inputs: Inputs, timeout = this.settings.timeout): Runner {
    return new Runner({ ...this.settings, timeout }, this.scratch, inputs);
  }

  perl(seed = HASH_SEEDS[0], more = NO_FLAGS): Run {
    const { perl } = this.settings;
    const words = ['perl', ...taintFlags(perl.path), ...more.words, '--', this.#nameInRun(perl)];
    const env = { ...more.env, PERL_HASH_SEED: String(seed), PERL_PERTURB_KEYS: undefined };
    return this.#run(perl, { words, env }, []);
  }

  port(more = NO_FLAGS): Run {
    const { perl, port } = this.settings;
    const [prelude, diedMark] = [this.scratch.path('prelude.cjs'), this.scratch.path('port-died')];
    writeFileSync(prelude, PORT_PRELUDE);
    rmSync(diedMark, { force: true });
    const flags = ['--require', prelude, ...more.words, ...this.#nodeFlags.words];
    const words = [process.execPath, ...flags, '--', this.#nameInRun(port)];
    const env = {
      ...this.#nodeFlags.env,
      ...more.env,
      PERLTIE_CHECK: JSON.stringify([this.#nameInRun(perl), diedMark]),
    };
    const run = this.#run(port, { words, env }, this.settings.import);
    return { ...run, died: existsSync(diedMark) };
  }

  /** Removes what these runs left. */
  discard(...runs: Run[]): void {
    for (const { mirror } of runs) rmSync(mirror, { recursive: true, force: true });
  }

  #run(program: Program, command: Command, imports: readonly string[]): Run {
    const { scratch, settings, inputs } = this;
    const { redirection } = scratch;
    scratch.makeMirror(inputs.files);
    const before = (this.#before ??= listMirror(scratch.mirrored(''), settings.dir));
    for (const name of imports) importStore(name, scratch);
    const words = [...command.words, ...inputs.args.map((arg) => redirection.inWord(arg))];
    const env = { ...this.#environment(), ...command.env };
    const start = performance.now();
    const ending = supervise({ words, env }, scratch, redirection.inContents(inputs.stdin), settings.timeout);
    const seconds = (performance.now() - start) / 1000;
    const mirror = scratch.keepMirror();
    const [stdout, stderr] = [ending.stdout, ending.stderr].map((text) => redirection.undo(text));
    return {
      outcome: { file: program.name, status: ending.status, stdout, stderr },
      seconds,
      mirror,
      folder: join(mirror, settings.dir),
      before,
      after: listMirror(mirror, settings.dir),
      realChanges: scratch.realFiles.changes(program.name),
    };
  }

  #environment(): Command['env'] {
    const { scratch, settings } = this;
    // Shared caches start empty, and the user's own are spared.
    const caches = scratch.path('caches');
    rmSync(caches, { recursive: true, force: true });
    mkdirSync(caches, 0o700);
    const redirected = (env: Command['env']) =>
      Object.fromEntries(
        // Node's own variables, such as the folder for its coverage files, are not the program's inputs.
        Object.entries(env).map(([name, value]) => [
          name,
          name.startsWith('NODE_') ? value : value && scratch.redirection.inWord(value),
        ]),
      );
    const own = { PWD: scratch.copy, PERLTIE_DIR: caches, FORCE_COLOR: undefined };
    return { ...redirected(process.env), ...own, ...redirected(settings.env) };
  }

  /** A program that was copied runs from the copy, so that what it writes beside itself goes there. */
  #nameInRun({ path }: Program): string {
    return this.scratch.fileAt(path) ? relative(this.settings.dir, path) : path;
  }
}

/** Perl refuses a script whose first line asks for taint checks, unless the command does too. */
function taintFlags(script: string): string[] {
  const flag = /^#!.*perl.* -[a-zA-Z]*?([Tt])/.exec(readFileSync(script, 'latin1'))?.[1];
  return flag ? [`-${flag}`] : [];
}
