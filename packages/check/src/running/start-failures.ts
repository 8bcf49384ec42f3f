// A program that never began has no result to compare, and two that fail alike must not pass for the same.
import { PerltieError } from '@perltie/core';
import { missingModule } from '@perltie/perl-data';
import type { Outcome } from '../report';
import { MOST_OUTPUT_MEGABYTES, wasStopped } from './supervise';

const PERL_DID_NOT_COMPILE =
  /^(BEGIN failed--compilation aborted|Execution of .* aborted due to compilation errors|.* has too many errors|syntax error at|Can't find string terminator|Unrecognized character|Unmatched .* in regex.* line \d+\.$)/m;
const MISSING_PACKAGE = /^.*Error.*: Cannot find (?:module|package) '([^']+)'/m;
const MISSING_PEER = /^PerltieError: (.* needs the \S+ package: npm install .*)/m;
const PORT_DID_NOT_COMPILE =
  /^TSError|Transform failed|diagnosticCodes|ERR_\w+_TYPESCRIPT_SYNTAX|ERR_PACKAGE_PATH_NOT_EXPORTED|^SyntaxError[^]*?\n +at (.*\b(wrapSafe|compileSourceTextModule|internalCompileFunction|moduleStrategy|_instantiate)\b)/m;
const MOST_LINES = 12;

export function checkPerlRan(perl: Outcome): void {
  if (wasStopped(perl)) {
    const excess = perl.status === 'timeout' ? 'ran past the timeout' : `printed over ${MOST_OUTPUT_MEGABYTES} MB`;
    throw new PerltieError('ERR_PERL_STOPPED', `${perl.file} ${excess}, and was stopped; nothing was compared`);
  }
  if (perl.status === 0) return;
  const missing = missingModule(perl.stderr);
  if (missing) throw missing;
  if (PERL_DID_NOT_COMPILE.test(perl.stderr)) throw notCompiled('ERR_PERL_NOT_STARTED', perl);
}

export function checkPortRan(port: Outcome): void {
  if (port.status !== 1) return;
  const missing = MISSING_PACKAGE.exec(port.stderr)?.[1];
  const lack = missing === undefined ? MISSING_PEER.exec(port.stderr)?.[1] : remedyFor(missing);
  if (lack) throw new PerltieError('ERR_PORT_NOT_STARTED', `${port.file} could not be started: ${lack}`);
  if (PORT_DID_NOT_COMPILE.test(port.stderr)) throw notCompiled('ERR_PORT_NOT_STARTED', port);
}

function remedyFor(specifier: string): string {
  const name = /^(@[\w.-]+\/)?\w[\w.-]*/.exec(specifier)?.[0];
  return name ? `it needs the package ${name}; install it with npm install ${name}` : `there is no module ${specifier}`;
}

function notCompiled(code: string, { file, stderr }: Outcome): PerltieError {
  const lines = stderr.split('\n').filter((line) => !/^\s+at |^Node\.js v|^\s*$/.test(line));
  const said = lines.slice(0, MOST_LINES).join('\n');
  return new PerltieError(code, `${file} could not be started:\n${said.replace(/\x1b\[\d+m/g, '')}`);
}
