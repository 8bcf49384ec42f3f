import { PerltieError, show } from '@perltie/core';
import type { Dialect } from './dialect';
import { DEFAULT_LAYERS, type Layers, withLayers } from './layers';
import type { Sign } from './types';

/** What a mode allows and does. */
export interface Access {
  readonly reads: boolean;
  readonly writes: boolean;
  readonly empties: boolean;
  readonly appends: boolean;
  /** The mode as `fs.open` spells it. */
  readonly flags: string;
}

export const ACCESS: Record<Sign, Access> = {
  '<': { reads: true, writes: false, empties: false, appends: false, flags: 'r' },
  '>': { reads: false, writes: true, empties: true, appends: false, flags: 'w' },
  '>>': { reads: false, writes: true, empties: false, appends: true, flags: 'a' },
  '+<': { reads: true, writes: true, empties: false, appends: false, flags: 'r+' },
  '+>': { reads: true, writes: true, empties: true, appends: false, flags: 'w+' },
  '+>>': { reads: true, writes: true, empties: false, appends: true, flags: 'a+' },
};

const MODE = /^\s*(\+?(?:>>|[<>]))\s*(:.*)?$/;

export function parseMode(mode: unknown, dialect: Dialect): { access: Access; layers: Layers } {
  const found = typeof mode === 'string' ? MODE.exec(mode) : null;
  if (!found) {
    const message = `open: the mode must be <, >, >>, +<, +> or +>>, then any layers, with the path apart; got ${show(mode)}`;
    throw new PerltieError('ERR_BAD_MODE', message);
  }
  const access = ACCESS[found[1] as Sign];
  const layers = withLayers(DEFAULT_LAYERS, found[2] ?? '', dialect);
  checkLayers(access, layers);
  return { access, layers };
}

/** An encoding that is found by reading the file cannot be used to change that file. */
export function checkLayers(access: Access, { encoding }: Layers): void {
  if (!('detect' in encoding) || !access.writes) return;
  if (encoding.forWriting && access === ACCESS['>']) return;
  const modes = encoding.forWriting ? 'the modes < and >' : 'the mode <';
  const message = `${encoding.name} works only with ${modes}; name the encoding, as in :utf8 or :encoding(UTF-16LE)`;
  throw new PerltieError('ERR_BAD_LAYER', message);
}
