import { canShortcut } from '@perltie/core';
import type { Beneath } from '@perltie/core/internal';

/**
 * @internal Whether a layer that is being made will be the only one to store in the hash beneath, so that the count of
 * that hash is the layer's own. A subclass that has changed how entries come or go must say SELF_CONTAINED again.
 */
export function isPrivate(beneath: Beneath): boolean {
  const { handler, isNew } = beneath;
  if (!isNew || !canShortcut(handler, 'SELF_CONTAINED', 'FETCH', 'STORE', 'KEYS', 'SCALAR')) return false;
  return handler.SELF_CONTAINED === true && handler.SCALAR?.() === 0;
}
