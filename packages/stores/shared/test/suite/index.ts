import type { Backend } from '../backend';
import { describeCommand } from './command';
import { describeHashes } from './hashes';
import { describeIPCCache } from './ipc-cache';
import { describeProcesses } from './processes';
import { describeSharedCache } from './shared-cache';
import { describeTransactions } from './transactions';

/** What must hold of every store. */
export function describeStore(backend: Backend): void {
  describe('any handler', () => describeHashes(backend));
  describe('a transaction', () => describeTransactions(backend));
  describe('IPCCache', () => describeIPCCache(backend));
  describe('SharedCache', () => describeSharedCache(backend));
  describe('between processes', () => describeProcesses(backend));
  describe('the command', () => describeCommand(backend));
}
