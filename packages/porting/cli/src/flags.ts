import { parseArgs, type ParseArgsConfig } from 'node:util';
import { usageError } from './verb';

/** Parses a verb's arguments. Its `tokens` tell which of them came after `--`. */
export function parseFlags<Flags extends NonNullable<ParseArgsConfig['options']>>(args: string[], options: Flags) {
  try {
    return parseArgs({ args, options, allowPositionals: true, tokens: true });
  } catch (error) {
    throw usageError((error as Error).message);
  }
}
