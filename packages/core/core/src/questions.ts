// What a hash and an array ask their handlers about one element.
import { atOnce, canShortcut, having, missing } from './dispatch';

interface Answers<K> {
  FETCH?(key: K): unknown;
  PEEK?(key: K): unknown;
  EXISTS?(key: K): unknown;
  HOLDS?(key: K): unknown;
}

export const fetchValue = <K>(handler: Answers<K>, key: K): unknown =>
  (handler.FETCH ?? missing(handler, 'FETCH')).call(handler, key);

/** FETCH, with no side effect where the handler can manage that. */
export const peekValue = <K>(handler: Answers<K>, key: K): unknown =>
  canShortcut(handler, 'PEEK', 'FETCH') ? handler.PEEK!(key) : fetchValue(handler, key);

export const keyExists = <K>(handler: Answers<K>, key: K): boolean =>
  !!atOnce(handler, 'EXISTS', having(handler, 'EXISTS').EXISTS(key));

/** EXISTS, with no side effect where the handler can manage that. */
export const holdsKey = <K>(handler: Answers<K>, key: K): boolean =>
  canShortcut(handler, 'HOLDS', 'EXISTS') ? !!atOnce(handler, 'HOLDS', handler.HOLDS!(key)) : keyExists(handler, key);
