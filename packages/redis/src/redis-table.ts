import type { Limits, Table } from '@perltie/shared';
import type { Argument, Result } from './protocol';

type Run = (operation: string, args?: Argument[]) => Result;

/** One of the things that a commit checks or does. An absent value is `''`, which no stored value is. */
export type Step =
  | [step: 'held' | 'set', key: string, value: Argument]
  | [step: 'listed', key: '', keys: string]
  | [step: 'delete', key: string, value: '']
  | [step: 'clear' | 'reserve', key: '', value: ''];

/** A namespace on Redis. Keys travel as JSON, which keeps a lone surrogate where UTF-8 would not. */
export class RedisTable implements Table {
  readonly #run: Run;

  constructor(run: Run) {
    this.#run = run;
  }

  get(key: string): Uint8Array | undefined {
    return (this.#run('get', [JSON.stringify(key)]) as Uint8Array | null) ?? undefined;
  }

  has(key: string): boolean {
    return this.#run('has', [JSON.stringify(key)]) === 1;
  }

  set(key: string, value: Uint8Array, { expires, maxSize }: Limits = {}): void {
    const limits = [expires, maxSize].map((limit) => (Number.isFinite(limit) ? String(limit) : ''));
    this.#run('set', [JSON.stringify(key), value, ...limits]);
  }

  delete(key: string): Uint8Array | undefined {
    return (this.#run('delete', [JSON.stringify(key)]) as Uint8Array | null) ?? undefined;
  }

  keys(): string[] {
    return parseJson(this.#run('keys'));
  }

  firstKey(): string | undefined {
    const key = this.#run('firstKey');
    return key === null ? undefined : parseJson<string>(key);
  }

  count(): number {
    return this.#run('count') as number;
  }

  size(): number {
    return this.#run('size') as number;
  }

  clear(): void {
    this.#run('clear');
  }

  purge(): number {
    return this.#run('purge') as number;
  }

  /** Takes the steps as one, checks first. If a check fails it changes nothing, and returns false. */
  commit(steps: Step[]): boolean {
    const args = steps.flatMap(([step, key, value]) => [step, JSON.stringify(key), value]);
    return this.#run('commit', args) === 1;
  }
}

export function parseJson<T>(result: Result): T {
  return JSON.parse(new TextDecoder().decode(result as Uint8Array)) as T;
}
