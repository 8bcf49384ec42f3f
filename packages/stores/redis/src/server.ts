import { PerltieError } from '@perltie/core';
import { checkTarget, passwordsIn } from './options';
import { callAndWait } from './thread/bridge';
import type { Target } from './target';
import type { Argument, Failure, Result } from './thread/protocol';

/** One Redis server or cluster, on which the script can be run. Nothing that it throws shows the password. */
export class Server {
  readonly timeout: number;
  readonly title: string;
  readonly #target: Target;

  constructor(owner: string, { url, timeout, tls }: { url: unknown; timeout: number; tls: unknown }) {
    this.#target = checkTarget(owner, url, tls);
    this.timeout = timeout;
    this.title = `Redis at ${new URL(this.#target.url).host}`;
  }

  /** `subject` names what the keys belong to, for an error. */
  run(subject: string, keys: string[], operation: string, namespace: string, args: Argument[]): Result {
    const context = [operation, String(Date.now()), JSON.stringify(namespace)];
    const outcome = callAndWait(this.#target, { timeoutMs: this.timeout * 1000, keys, args: [...context, ...args] });
    if ('failure' in outcome) throw this.#explain(subject, outcome.failure);
    return outcome.result;
  }

  #explain(subject: string, { kind, name, message, stack, code }: Failure): PerltieError {
    if (kind === 'timeout') {
      return new PerltieError('ERR_REDIS_TIMEOUT', `${this.title} did not answer within ${this.timeout} s`);
    }
    const cause = Object.assign(new Error(this.#censor(message)), { name, stack: this.#censor(stack ?? ''), code });
    const error = (ours: string, text: string) => new PerltieError(ours, text, { cause });
    if (kind === 'unreachable') {
      return error('ERR_REDIS_UNREACHABLE', `${this.title} cannot be reached: ${cause.message}`);
    }
    const [reason, theirs, ours] = message.split(' ');
    const where = `${subject} on ${this.title}`;
    switch (reason) {
      case 'NEWERFORMAT':
        return error(
          'ERR_STORE_VERSION',
          `${where} has format version ${theirs}, which is newer than this perltie reads (${ours})`,
        );
      case 'WRONGTYPE':
        return error('ERR_NOT_A_STORE', `${where} is not a perltie store`);
      case 'DAMAGED':
        return error(
          'ERR_STORE_DAMAGED',
          `${where} has lost one of its Redis keys, perhaps to an allkeys maxmemory-policy; clear(h) starts it afresh`,
        );
      case 'OOM':
        return error('ERR_STORE_FULL', `${this.title} is out of memory`);
      default:
        return error('ERR_REDIS_REFUSED', `${this.title} refused: ${cause.message}`);
    }
  }

  /** A server that does not know AUTH quotes its arguments back, cut short if they are long. */
  #censor(text: string): string {
    const unquoted = text.replace(/, with args beginning with:.*/, '');
    return passwordsIn(this.#target.url).reduce((censored, secret) => censored.replaceAll(secret, '***'), unquoted);
  }
}
