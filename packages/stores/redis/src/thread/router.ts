import { setTimeout as sleep } from 'node:timers/promises';
import { slotOf } from '../slots';
import { isRefusal } from './client';
import { Connection } from './connection';
import type { Target } from '../target';
import type { Call, Result } from './protocol';

// The answers by which a server says that it did nothing, and why.
const MOVED = /^MOVED \d+ (.*):(\d+)$/;
const SLOT_IS_MOVING = /^(ASK|TRYAGAIN) /;
const NOT_READY = /^(CLUSTERDOWN|LOADING|MASTERDOWN) /;
const NOT_PRIMARY = /\b(READONLY|NOREPLICAS) /;

/** When a call that failed can be made again. */
type Retry = 'never' | 'at once' | 'after a pause' | 'on a new connection';

const PAUSE_MS = 50;
/** Nodes that disagree about a slot may send a call round in a circle. */
const QUICK_TRIES = 2;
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
        const retry = isRefusal(error) ? this.#heed(error.message, connection, slot) : this.#recover(isSent);
        if (retry === 'never') throw error;
        if (retry === 'on a new connection') {
          if (hasReconnected) throw error;
          hasReconnected = true;
          this.#replicaTrustedUntil = performance.now() + REPLICA_TRUST_MS;
        } else if (retry === 'after a pause' || tries > QUICK_TRIES) {
          if (performance.now() > lastTry) throw error;
          await sleep(PAUSE_MS);
          if (attempt.isOver) throw error;
        }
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

  #heed(refusal: string, connection: Connection, slot: number): Retry {
    const moved = MOVED.exec(refusal);
    if (moved) {
      this.#isCluster = true;
      this.#owners.set(slot, connection.addressOf(moved[1], moved[2]));
      return 'at once';
    }
    if (SLOT_IS_MOVING.test(refusal)) return 'after a pause';
    if (!NOT_READY.test(refusal) && !NOT_PRIMARY.test(refusal)) return 'never';
    // After a failover, a new connection to the same address reaches the new primary.
    this.leaveNode();
    return NOT_READY.test(refusal) ? 'after a pause' : 'on a new connection';
  }

  /** The connection could not be made, or it broke. */
  #recover(isSent: boolean): Retry {
    this.leaveNode();
    return this.#isCluster && !isSent ? 'after a pause' : 'never';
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
