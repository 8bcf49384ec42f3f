import { readdirSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { assign, clear, copy, entries, keys, scalar, tied } from '@perltie/core';
import { DBFile } from '@perltie/shared';
import fc from 'fast-check';
import { useTies } from './backend';
import { failure, inWorker, run, said, start, useFolder } from './processes';

const path = useFolder();
const open = useTies();
const tying = () => `const h = tie({}, DBFile, ${JSON.stringify(path('db'))});`;

/** Runs `body` until a timeout stops it, with no `catch` or `finally`. */
function interrupt(body: () => unknown, timeout = 100): void {
  expect(failure(() => runInNewContext('body()', { body }, { timeout })).code).toBe('ERR_SCRIPT_EXECUTION_TIMEOUT');
}

function spin(): never {
  for (;;);
}

describe('a transaction that is interrupted', () => {
  const interruptedWrite = (h) => interrupt(() => tied(h).transaction(() => ((h.lost = 1), spin())));

  test('is taken back, and later writes are kept', async () => {
    const h = assign(open(DBFile, path('db')), { before: 1 });
    interruptedWrite(h);
    expect(copy(h)).toEqual({ before: 1 });
    interruptedWrite(h);
    h.after = 2;
    expect(await run(`${tying()} say({ ...h });`)).toEqual([{ before: 1, after: 2 }]);
  });

  test('within another is taken back alone', () => {
    const h = open(DBFile, path('db'));
    tied(h).transaction(() => {
      h.before = 1;
      interruptedWrite(h);
      h.after = 2;
      interruptedWrite(h);
    });
    expect(copy(h)).toEqual({ before: 1, after: 2 });
  });

  test('in the middle of one write fails as a whole', () => {
    const h = open(DBFile, path('db'));
    const body = () => {
      h.a = 1;
      // A write makes its record with this, after it has begun.
      const alloc = jest.spyOn(Buffer, 'allocUnsafe').mockImplementationOnce(spin);
      interrupt(() => (h.b = 2));
      alloc.mockRestore();
    };
    expect([failure(() => tied(h).transaction(body)).code, copy(h)]).toEqual(['ERR_STORE_FAILED', {}]);
  });

  test('leaves no lock, and lets the process end, though the store is not used again', async () => {
    const { spoke, child, ended } = start(`${tying()}
      const body = () => tied(h).transaction(() => { for (;;); });
      try { require('node:vm').runInNewContext('body()', { body }, { timeout: 100 }); } catch { say('interrupted'); }
      process.stdin.resume();`);
    await spoke;
    expect(assign(open(DBFile, path('db')), { a: 1 }).a).toBe(1);
    child.stdin.end();
    expect(await ended).toMatchObject({ status: 0, stderr: '' });
  });
});

test('writes that are interrupted at any moment leave the store whole', () => {
  const h = open(DBFile, path('db'));
  let returned = 0;
  for (let round = 0; round < 40; round++) {
    interrupt(() => {
      for (;;) h[returned] = ++returned;
    }, 2);
    h.round = round;
    expect([h.round, scalar(h)]).toEqual([round, keys(h).length]);
  }
});

describe('a worker that is terminated', () => {
  test('in a transaction ends, and leaves none of it and no lock', async () => {
    const body = `${tying()} tied(h).transaction(() => { h.lost = 1; parentPort.postMessage(0); for (;;); });`;
    const contents = await run(`
      const worker = ${inWorker(body)}.on('message', async () => {
        await worker.terminate();
        ${tying()}
        h.after = 1;
        say({ ...h });
      });`);
    expect(contents).toEqual([{ after: 1 }]);
    expect(readdirSync(path())).toEqual(['db', 'db-gate', 'db-gate-lock', 'db-lock']);
  });

  test("while it holds lmdb's locks keeps out neither its own process nor another", async () => {
    const h = assign(open(DBFile, path('db')), { before: 1 });
    const body = `${tying()}
      tie({}, DBFile, ${JSON.stringify(path('opened later'))});
      Buffer.allocUnsafe = () => { parentPort.postMessage(0); for (;;); };
      h.lost = 1;`;
    const { child, spoke, ended } = start(`${tying()}
      const worker = ${inWorker(body)}.on('message', () => {
        worker.terminate();
        say('terminated');
        h.own = 2;
        process.kill(process.pid, 'SIGSTOP');
      });`);
    await spoke;
    h.other = 3;
    while (!h.own) await new Promise((resolve) => setTimeout(resolve, 5));
    child.kill('SIGKILL');
    expect([said(await ended), copy(h)]).toEqual([['terminated'], { before: 1, own: 2, other: 3 }]);
  });
});

test('a transaction within another gives what a Map would', () => {
  const h = open(DBFile, path('db'));
  const step = fc.tuple(fc.constantFrom('set', 'set', 'set', 'delete', 'delete', 'clear'), fc.constantFrom(...'abcde'));
  fc.assert(
    fc.property(fc.array(fc.array(step), { minLength: 3, maxLength: 3 }), (levels) => {
      const model = new Map(entries(h));
      const apply = ([steps, ...inner]) => {
        for (const [index, [action, key]] of steps.entries()) {
          if (action === 'set') h[key] = index;
          else if (action === 'delete') delete h[key];
          else clear(h);
          model[action](key, index);
        }
        if (inner.length > 0) tied(h).transaction(() => apply(inner));
        expect([entries(h), scalar(h)]).toEqual([[...model], model.size]);
      };
      tied(h).transaction(() => apply(levels));
    }),
    { numRuns: 50 },
  );
});
