import { tie, untie } from '@perltie/core';
import { DB_BTREE, DB_File, O_CREAT, O_RDWR } from '@perltie/dbm';

/** Gives functions that tie hashes, which are untied after each test. Call it before `useFolder`. */
export function useTies() {
  const ties = [];
  afterEach(() => ties.splice(0).forEach((h) => untie(h)));
  const open = (Handler, ...args) => ties[ties.push(tie({}, Handler, ...args)) - 1];
  const btree = (path, info = {}) => open(DB_File, path, O_RDWR | O_CREAT, 0o644, { ...DB_BTREE, ...info });
  return { open, btree };
}
