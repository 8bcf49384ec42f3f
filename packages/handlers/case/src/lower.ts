import { Case } from './case';
import { lc } from '@perltie/builtins';

/** Perl's Hash::Case::Lower: every key is kept in lower case. */
export class Lower<V = unknown> extends Case<V> {
  protected fold(key: string): string {
    return lc(key);
  }
}
