// Node loads this before a port. It records each write to a tied variable, in the file that PERLTIE_TRACE names.
import { openSync, writeSync } from 'node:fs';
import { tracingHook } from './tracing/port/hook';
import { placeOfWrite } from './tracing/port/places';
import { valuesOf } from './tracing/port/values';
import { MOST_WRITES, type WriteRecord } from './tracing/records';

function trace(path: string): void {
  const descriptor = openSync(path, 'a');
  let writesLeft = MOST_WRITES;
  const hook = tracingHook((method, args) => {
    const place = writesLeft > 0 ? placeOfWrite() : undefined;
    if (!place) return;
    writesLeft--;
    const record: WriteRecord = { method, args: valuesOf(args), ...place };
    writeSync(descriptor, `${JSON.stringify(record)}\n`);
  });
  Reflect.set(globalThis, Symbol.for('perltie.trace'), hook);
}

// Workers and child processes inherit Node's flags, and must not inherit this.
const path = process.env.PERLTIE_TRACE;
delete process.env.PERLTIE_TRACE;
if (path) trace(path);
