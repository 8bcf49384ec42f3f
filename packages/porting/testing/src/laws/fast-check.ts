import { loadPeer } from '@perltie/kit';
import type * as FastCheck from 'fast-check';

/** fast-check is an optional peer, so it is loaded on first use: Traced works without it. */
export function fastCheck(): typeof FastCheck {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return loadPeer('checkHandler', 'fast-check', () => require('fast-check') as typeof FastCheck);
}
