import { writeFileSync } from 'node:fs';
import { calling, type Contest, filled, type PerlTask, reading, writing } from '../contest';
import { type HandlerName, HANDLERS } from '../handlers';
import { hits, workload } from '../workloads';

const MODULES: [HandlerName, PerlTask['subject'], readTarget?: number, writeTarget?: number][] = [
  ['StdHash', ['Tie::StdHash'], 0.25],
  ['ExtraHash', ['Tie::ExtraHash']],
  ['Lower', ['Hash::Case::Lower']],
  ['Upper', ['Hash::Case::Upper']],
  ['Preserve', ['Hash::Case::Preserve']],
  ['Indexed', ['Tie::Hash::Indexed']],
  ['IxHash', ['Tie::IxHash'], 0.4, 0.4],
  ['RefHash', ['Tie::RefHash']],
  ['TieMemoize', ['Tie::Memoize']],
  ['Expire', ['Memoize::Expire', 'LIFETIME', 3600]],
  ['LRU', ['Tie::Cache::LRU', 1_000_000], 0.1],
  ['ExpireLRU', ['Memoize::ExpireLRU', 'CACHESIZE', 10_000]],
  ['HashRegex', ['Tie::Hash::Regex']],
];

function beside(name: HandlerName, subject: PerlTask['subject'], operation: 'read' | 'write', target = 0.5): Contest {
  const ours = (operation === 'read' ? reading : writing)(HANDLERS[name]);
  return {
    work: `${name} ${operation}`,
    peer: subject[0],
    target,
    workloads: () => hits(subject[0].startsWith('Hash::Case') ? 'Words' : 'words'),
    ours,
    theirs: { operation, subject },
  };
}

/** Keys that name real files. */
function files() {
  const work = workload('words', 'uniform', 100);
  for (const name of work.keys) writeFileSync(name, '');
  return [work];
}

/** Perl's shared cache holds its keys in one list, and has a segment of memory for each. */
const hundredKeys = () => [workload('words', 'uniform', 100), workload('integers', 'skewed', 100)];

export const perl: Contest[] = [
  ...MODULES.flatMap(([name, subject, readTarget, writeTarget]) => [
    beside(name, subject, 'read', readTarget),
    beside(name, subject, 'write', writeTarget),
  ]),
  {
    // Perl's FETCH does not look at the file, so a read is EXISTS and then FETCH, as Memoize does it.
    ...beside('ExpireFile', ['Memoize::ExpireFile'], 'read'),
    workloads: files,
    ours: calling(({ keys }) => {
      const hash = filled(HANDLERS.ExpireFile(), keys);
      return (key) => (key in hash ? hash[key] : 0);
    }),
    theirs: { operation: 'lookup', subject: ['Memoize::ExpireFile'] },
  },
  { ...beside('ExpireFile', ['Memoize::ExpireFile'], 'write'), workloads: files },
  { ...beside('SharedCache', ['IPC::SharedCache'], 'read', 0.05), workloads: hundredKeys },
  { ...beside('SharedCache', ['IPC::SharedCache'], 'write'), workloads: hundredKeys },
];

/** DBFile has DB_File's role and not its guarantees, which are none between processes or after a crash: no target. */
export const dbFile: Contest[] = (['read', 'write'] as const).map((operation) => ({
  ...beside('DBFile', ['DB_File', 'perl.db'], operation),
  target: undefined,
  workloads: hundredKeys,
}));
