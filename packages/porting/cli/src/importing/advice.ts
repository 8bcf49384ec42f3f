import type { PerlFormat } from '@perltie/shared/internal';
import type { Tally } from './fill';

/** What was imported and, for a DBM file, how to open it. */
export function adviceFor(format: PerlFormat | undefined, tally: Tally, newPath: string): string {
  const source = format ? [format.module, format.type].join(' ').trim() : 'JSON lines';
  const keys = `${tally.keys} ${tally.keys === 1 ? 'key' : 'keys'}`;
  const values = tally.duplicates > 0 ? ` with ${tally.keys + tally.duplicates} values` : '';
  const lines = [`Imported ${keys}${values} from ${source} into ${newPath}`];
  if (format && format.module !== 'Storable') {
    const handler = tally.hasStructures ? 'MLDBM' : format.module;
    lines.push(`Tie it with ${handler} from perltie/dbm${format.type === 'BTREE' ? ' and DB_BTREE' : ''}.`);
  }
  if (format?.type === 'BTREE') lines.push(adviceOnOrder(tally));
  return `${lines.join('\n')}\n`;
}

/** A BTREE's own `compare` is not in its file, and shows only if it has put the keys in another order. */
function adviceOnOrder({ isInByteOrder }: Tally): string {
  return isInByteOrder
    ? "Unless the Perl sets a compare, DBFile with { sorted: true } keeps the keys' order too."
    : "The keys are not in the order of their bytes: give the Perl's compare function to DB_BTREE, or to DBFile as sorted.";
}
