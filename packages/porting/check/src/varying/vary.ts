import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { decodeText, encodeText } from '@perltie/text';
import { type TextInput, textInputsOf } from '../inputs';
import type { FailedVariant } from '../report';
import type { Run } from '../run';
import type { Runner } from '../running/runner';
import { wasStopped } from '../running/supervise';
import { compareWithPerl, type Disagreement, repeatPerl } from '../trial';
import { variantsOf } from './variants';

/** The Perl is taken to hang on a variant after these seconds, and this many times those that the user's input took. */
const PATIENCE = { seconds: 5, times: 10 };

export interface VaryResult {
  notes: string[];
  failure?: Disagreement & { variant: FailedVariant };
}

/** Runs both programs on the variants of each text input, until they differ. `given` is the Perl's run on the user's. */
export function vary(runner: Runner, given: Run): VaryResult {
  const inputs = textInputsOf(runner.settings, runner.scratch);
  if (inputs.length === 0) {
    return {
      notes: ['Nothing was varied: neither the standard input nor a copied file that an argument names is text.'],
    };
  }
  const patience = Math.min(runner.settings.timeout, PATIENCE.seconds + PATIENCE.times * given.seconds);
  const notes: string[] = [];
  let agreed = 0;
  for (const input of inputs) {
    for (const { change, text } of variantsOf(decodeText(input.contents))) {
      const contents = encodeText(text);
      const result = tryVariant(runner.on(input.replacedBy(contents)), patience);
      if (typeof result === 'object') {
        const variant = { input: titleOf(input), change, saved: save(input, contents) };
        return { notes, failure: { ...result, variant } };
      }
      if (result === 'agreed') agreed++;
      else notes.push(`Skipped ${titleOf(input)} with ${change}: the Perl ${result}.`);
    }
  }
  const count = `${agreed} ${agreed === 1 ? 'variant' : 'variants'}`;
  return { notes: [...notes, `They also agree on ${count} of ${inputs.map(titleOf).join(', ')}.`] };
}

function tryVariant(runner: Runner, patience: number): Disagreement | 'agreed' | 'hangs' | 'varies from run to run' {
  const perlRunner = runner.on(runner.inputs, patience);
  const first = perlRunner.perl();
  if (wasStopped(first.outcome)) {
    runner.discard(first);
    return 'hangs';
  }
  const port = runner.port();
  // Whether the Perl varies matters only if the two differ.
  const isSame = compareWithPerl(runner, first, port).differences.length === 0;
  const { perl, variation } = isSame ? { perl: first } : repeatPerl(perlRunner, first);
  const comparison = isSame || variation ? undefined : compareWithPerl(runner, perl, port);
  if (comparison?.differences.length) return { ...comparison, runner, perl, port };
  runner.discard(first, port);
  return variation ? 'varies from run to run' : 'agreed';
}

function titleOf({ name }: TextInput): string {
  return name ?? 'the standard input';
}

/** The user's folder is left as it was, so the variant gets a folder of its own. */
function save({ name = 'stdin.txt' }: TextInput, contents: Uint8Array): string {
  const path = join(mkdtempSync(join(tmpdir(), 'perltie-variant-')), basename(name));
  writeFileSync(path, contents);
  return path;
}
