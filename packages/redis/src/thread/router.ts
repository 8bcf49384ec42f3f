import { setTimeout as sleep } from 'node:timers/promises';
import { slotOf } from '../slots';
import { isRefusal } from './client';
import { Connection } from './connection';
import type { Call, Result, Target } from './protocol';

/** The answers by which a server says that it did nothing, and will be able to soon. */
const NOT_YET = /^(ASK|TRYAGAIN|CLUSTERDOWN|LOADING|MASTERDOWN) /;
const MOVED = /^MOVED \d+ (.*):(\d+)$/;
const READONLY = /\bREADONLY /;

const PAUSE_MS = 50;
/** For how long a replica may answer reads, before the address is tried again in case it now leads to a primary. */
const REPLICA_TRUST_MS = 1000;

/** Takes each call to the node that can answer it. A call is sent again only if it is sure to have changed nothing. */
export class Router {
  readonly #target: Target;
  readonly #seed: string;
  readonly #connections = new Map<string, Connection>();
  /** The nodes to ask about a slot whose owner is not known, with those that failed last. */
  #addresses: string[];
  readonly #owners = new Map<number, string>();
  #isCluster = false;
  #replicaTrustedUntil = 0;
  /** The node that the latest call went to. */
  #current: string;

  constructor(target: Target) {
    const { hostname, port } = new URL(target.url);
    this.#target = target;
    this.#seed = `${hostname}:${port || 6379}`;
    this.#addresses = [this.#seed];
    this.#current = this.#seed;
  }

  /** `attempt.isOver` says that the caller has stopped waiting. */
  async run(call: Call, attempt: { isOver: boolean }): Promise<Result> {
    // The last answer says more than a timeout would, so it must reach the caller in time.
    const lastTry = performance.now() + call.timeoutMs * 0.9 - PAUSE_MS;
    const slot = slotOf(call.keys[0]);
    let hasReconnected = false;
    for (let tries = 1; ; tries++) {
      const connection = this.#connectionFor(slot);
      let isSent = false;
      try {
        if (!connection.isOpen) this.#learn(await connection.open(call.timeoutMs));
        isSent = true;
        return await connection.run(call, hasReconnected || performance.now() < this.#replicaTrustedUntil);
      } catch (error) {
        if (attempt.isOver) throw error;
        const moved = isRefusal(error) && MOVED.exec(error.message);
        if (moved) {
          this.#isCluster = true;
          this.#owners.set(slot, connection.addressOf(moved[1], moved[2]));
          if (tries === 1) continue;
        } else if (!isRefusal(error)) {
          this.leaveNode();
          if (isSent || !this.#isCluster) throw error;
        } else if (READONLY.test(error.message)) {
          // After a failover, a new connection to the same address reaches the new primary.
          connection.close();
          if (hasReconnected) throw error;
          hasReconnected = true;
          this.#replicaTrustedUntil = performance.now() + REPLICA_TRUST_MS;
          continue;
        } else if (NOT_YET.test(error.message)) {
          // A node that is cut off from the rest would say so for ever.
          if (error.message.startsWith('CLUSTERDOWN')) this.leaveNode();
        } else {
          if (!isSent) connection.close();
          throw error;
        }
        if (!moved && performance.now() > lastTry) throw error;
        if (!moved || tries > 2) await sleep(PAUSE_MS);
        if (attempt.isOver) throw error;
      }
    }
  }

  /** Disconnects from the node that the latest call went to, so that the next asks another first. */
  leaveNode(): void {
    const failed = this.#current;
    this.#connections.get(failed)?.close();
    this.#addresses = [...this.#addresses.filter((address) => address !== failed), failed];
    for (const [slot, owner] of this.#owners) if (owner === failed) this.#owners.delete(slot);
  }

  #connectionFor(slot: number): Connection {
    this.#current = this.#owners.get(slot) ?? this.#addresses[0];
    const connection = this.#connections.get(this.#current) ?? new Connection(this.#target, this.#current);
    this.#connections.set(this.#current, connection);
    return connection;
  }

  #learn(nodes: string[]): void {
    if (nodes.length === 0) return;
    this.#isCluster = true;
    this.#addresses = [...new Set([this.#current, ...nodes, this.#seed])];
  }
}
