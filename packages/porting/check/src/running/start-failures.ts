// A program that never began has no result to compare, and two that fail alike must not pass for the same.
import { PerltieError } from '@perltie/core';
import { missingModule } from '@perltie/perl-data';
import type { Outcome } from '../report';
import type { Run } from '../run';
import { MOST_OUTPUT_MEGABYTES, wasStopped } from './supervise';

const PERL_DID_NOT_COMPILE = [
  /^BEGIN failed--compilation aborted/m,
  /^Execution of .* aborted due to compilation errors/m,
  /^(syntax error at|Can't find string terminator|Unrecognized character|.* has too many errors\.$)/m,
];

const PORT_DID_NOT_COMPILE = [
  /^TSError|diagnosticCodes: |Transform failed with|ERR_\w+_TYPESCRIPT_SYNTAX|ERR_PACKAGE_PATH_NOT_EXPORTED/m,
  // JSON.parse throws a SyntaxError too, but not from Node's loader.
  /^SyntaxError.*\n.*\b(wrapSafe|compileSourceTextModule|internalCompileFunction|moduleStrategy|_instantiate)\b/m,
  /^SyntaxError: (Named export|The requested module)/m,
];

const MOST_LINES = 10;

export function checkPerlRan(perl: Outcome): void {
  if (wasStopped(perl)) {
    const excess = perl.status === 'timeout' ? 'ran past the timeout' : `printed over ${MOST_OUTPUT_MEGABYTES} MB`;
    throw new PerltieError('ERR_PERL_STOPPED', `${perl.file} ${excess}, and was stopped; nothing was compared`);
  }
  if (perl.status === 0) return;
  const missing = missingModule(perl.stderr);
  if (missing) throw missing;
  if (PERL_DID_NOT_COMPILE.some((sign) => sign.test(perl.stderr))) throw notCompiled('ERR_PERL_NOT_STARTED', perl);
}

export function checkPortRan({ outcome: port, died }: Run): void {
  if (port.status !== 1 || died) return;
  const remedy = remedyFor(port.stderr);
  if (remedy) throw new PerltieError('ERR_PORT_NOT_STARTED', `${port.file} could not be started: ${remedy}`);
  if (PORT_DID_NOT_COMPILE.some((sign) => sign.test(port.stderr))) throw notCompiled('ERR_PORT_NOT_STARTED', port);
}

function remedyFor(stderr: string): string | undefined {
  if (stderr.includes('SyntaxError: Cannot use import statement outside a module')) {
    return 'Node takes it for CommonJS; end its name in .mts or .mjs, or install tsx with npm install --save-dev tsx';
  }
  const specifier = /^\w*Error\b.*: Cannot find (?:module|package) '([^']+)'/m.exec(stderr)?.[1];
  if (specifier === undefined) return /^PerltieError: (.* needs the \S+ package: npm install .*)/m.exec(stderr)?.[1];
  const name = /^(@[\w.-]+\/)?\w[\w.-]*/.exec(specifier)?.[0];
  return name ? `it needs the package ${name}; install it with npm install ${name}` : `there is no module ${specifier}`;
}

function notCompiled(code: string, { file, stderr }: Outcome): PerltieError {
  // Node begins with the place of the throw, which is of no use if it lies in a compiler.
  const message = stderr.replace(/^(node:|\/.*\/node_modules\/).*\n.*\n.*\^\n/, '').replace(/\x1b\[\d+m/g, '');
  const lines = message.split(/^ +at /m)[0].split('\n');
  const shown = lines.filter((line) => line.trim() !== '').slice(0, MOST_LINES);
  return new PerltieError(code, `${file} could not be started:\n${shown.join('\n')}`);
}
