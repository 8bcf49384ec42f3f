import type * as Check from '@perltie/check';
import { PerltieError } from '@perltie/core';

/**
 * `perltie check` for a test suite. It runs a Perl script and its port, and returns the report if they do the same.
 * Otherwise it throws ERR_PORT_DIFFERS or ERR_PERL_VARIES, with the report as the message. It is synchronous.
 */
export function checkPort(options: Check.CheckPortOptions): Check.CheckReport {
  const host = globalThis.process as Partial<NodeJS.Process> | undefined;
  if (!host?.getBuiltinModule) throw new PerltieError('ERR_NOT_SUPPORTED', 'checkPort needs Node 20.16 or later');
  // Loaded on first use, and in a way that a bundler for the browser does not follow.
  const load = host.getBuiltinModule('node:module').createRequire(__filename);
  return (load('@perltie/check') as typeof Check).checkPort(options);
}
