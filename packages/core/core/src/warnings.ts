import { host } from './process/host';
import { emitWarningNow, isWarningPrinter, waitForPipes } from './process/node-privates';
import { oneForAllCopies } from './registry';

const TYPE = 'PerltieWarning';

/** The STDERR of `perltie/io`. */
interface ErrorHandle {
  /** Whether it is tied, or open on something other than the process's standard error. */
  isDiverted(): boolean;
  print(text: string): void;
}

const errors = /* @__PURE__ */ oneForAllCopies('warnings', {
  handle: undefined as ErrorHandle | undefined,
  isPrinting: false,
});

/** Sends warnings to a handle whenever that is diverted. */
export function divertWarnings(handle: ErrorHandle): void {
  errors.handle = handle;
}

/** Prints a warning at once: to STDERR if that is tied or reopened, and otherwise as a process warning. */
export function warn(code: string, message: string): void {
  const process = host();
  // A tied STDERR whose own PRINT causes a warning must not be given it.
  if (!errors.isPrinting && errors.handle?.isDiverted()) {
    if (!process || !isSilenced(process, code)) print(errors.handle, `${message}\n`);
    if (process) tellListeners(process, code, message);
  } else if (process) {
    waitForPipes();
    emitWarningNow(process, message, { type: TYPE, code });
  } else {
    console.warn(message);
  }
}

function print(handle: ErrorHandle, text: string): void {
  errors.isPrinting = true;
  try {
    handle.print(text);
  } finally {
    errors.isPrinting = false;
  }
}

function isSilenced({ env, execArgv }: NodeJS.Process, code: string): boolean {
  const flags = ` ${execArgv.join(' ')} ${env.NODE_OPTIONS ?? ''} `.replaceAll('=', ' ');
  const silencers = [' --no-warnings ', ` --disable-warning ${code} `, ` --disable-warning ${TYPE} `];
  return env.NODE_NO_WARNINGS === '1' || silencers.some((flag) => flags.includes(flag));
}

function tellListeners(process: NodeJS.Process, code: string, message: string): void {
  const listeners = process.rawListeners('warning').filter((listener) => !isWarningPrinter(listener));
  if (listeners.length === 0) return;
  const warning = Object.assign(new Error(message), { name: TYPE, code });
  for (const listener of listeners) Reflect.apply(listener, process, [warning]);
}
