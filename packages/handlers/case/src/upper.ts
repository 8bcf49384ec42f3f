import { Case } from './case';
import { uc } from '@perltie/builtins';

/** Perl's Hash::Case::Upper: every key is kept in upper case. */
export class Upper<V = unknown> extends Case<V> {
  protected fold(key: string): string {
    return uc(key);
  }
}
