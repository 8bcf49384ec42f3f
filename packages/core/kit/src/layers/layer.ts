import type { HashHandler, Key } from '@perltie/core';
import type { Beneath } from '@perltie/core/internal';
import { ListedHash } from '../bases/listed-hash';

/** A base for a handler that may keep its entries in another hash. It passes on what that hash says of itself. */
export abstract class Layer<K extends Key = string> extends ListedHash<K> {
  readonly #beneath: Beneath<unknown, K> | undefined;

  constructor(beneath?: Beneath<unknown, K>) {
    super();
    this.#beneath = beneath;
  }

  get PERSISTENT(): boolean {
    return this.#beneath?.handler.PERSISTENT === true;
  }

  get SEES_VALUES(): boolean {
    return this.#beneath?.handler.SEES_VALUES === true;
  }

  get KEEPS_KEYS(): boolean {
    return this.#beneath?.handler.KEEPS_KEYS === true;
  }

  get NEWEST_FIRST(): boolean {
    return this.#beneath?.handler.NEWEST_FIRST === true;
  }

  get NOTES(): HashHandler['NOTES'] {
    return this.#beneath?.handler.NOTES;
  }

  DEADLINE(now: number): number {
    return this.#beneath?.deadline(now) ?? Infinity;
  }

  DESTROY(): void {
    this.#beneath?.release();
  }

  /** The hash beneath is a tied variable too, and has its own turn at exit. */
  get DESTROY_AT_EXIT(): boolean {
    return false;
  }
}
