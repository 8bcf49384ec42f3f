import { PerltieError } from '@perltie/core';
import { checkOptions } from '@perltie/options';
import { FORMAT_VERSION } from '@perltie/shared';
import * as z from 'zod';
import { callAndWait } from './bridge';
import type { Argument, Failure, Result } from './protocol';

/** How to reach a Redis server. */
export interface RedisOptions {
  /** `redis://[[user]:password@]host[:port][/database]`, or `rediss://` for TLS. */
  url: string;
  /** The seconds that one operation may take, connecting included. The default is 5. */
  timeout?: number;
}

const OPTIONS = {
  // `Server` checks the URL, since the usual error would show it, password and all.
  url: z.unknown(),
  timeout: z.number().positive().max(86_400).default(5).describe('a number of seconds, above 0 and at most 86400'),
};

/** Checks the options for a server, together with any others that the caller takes. */
export function checkServerOptions<Shape extends Record<string, z.ZodType>>(
  owner: string,
  more: Shape,
  given: unknown,
) {
  if (typeof given === 'string') {
    throw new PerltieError('ERR_BAD_OPTION', `${owner}: the options must be an object, such as { url }; got a string`);
  }
  return checkOptions(owner, { ...OPTIONS, ...more }, given);
}

/** One Redis server, on which the script can be run. Nothing that it throws shows the password. */
export class Server {
  readonly timeout: number;
  readonly #url: string;
  readonly #title: string;
  readonly #secrets: string[];

  constructor(owner: string, { url, timeout }: { url: unknown; timeout: number }) {
    const parts = parseUrl(url);
    if (!parts) {
      const form = 'redis://[[user]:password@]host[:port][/database], or rediss:// for TLS';
      throw new PerltieError('ERR_BAD_OPTION', `${owner}: url must have the form ${form}`);
    }
    this.timeout = timeout;
    this.#url = url as string;
    this.#title = `Redis at ${parts.host}`;
    this.#secrets = parts.secrets;
  }

  /** `subject` names what the keys belong to, for an error. */
  run(subject: string, keys: string[], args: Argument[]): Result {
    const outcome = callAndWait({ url: this.#url, timeoutMs: this.timeout * 1000, keys, args });
    if ('failure' in outcome) throw this.#explain(subject, outcome.failure);
    return outcome.result;
  }

  #explain(subject: string, { kind, name, message, stack, code }: Failure): PerltieError {
    if (kind === 'timeout') {
      return new PerltieError('ERR_REDIS_TIMEOUT', `${this.#title} did not answer within ${this.timeout} s`);
    }
    const cause = Object.assign(new Error(this.#censor(message)), { name, stack: this.#censor(stack ?? ''), code });
    const error = (ours: string, text: string) => new PerltieError(ours, text, { cause });
    if (kind === 'unreachable')
      return error('ERR_REDIS_UNREACHABLE', `${this.#title} cannot be reached: ${cause.message}`);
    const [reason, version] = message.split(' ');
    const where = `${subject} on ${this.#title}`;
    switch (reason) {
      case 'NEWERFORMAT':
        return error(
          'ERR_STORE_VERSION',
          `${where} has format version ${version}, which is newer than this perltie reads (${FORMAT_VERSION})`,
        );
      case 'WRONGTYPE':
        return error('ERR_NOT_A_STORE', `${where} is not a perltie store`);
      case 'OOM':
        return error('ERR_STORE_FULL', `${this.#title} is out of memory`);
      default:
        return error('ERR_REDIS_REFUSED', `${this.#title} refused: ${cause.message}`);
    }
  }

  /** A server that does not know AUTH quotes its arguments back, cut short if they are long. */
  #censor(text: string): string {
    const unquoted = text.replace(/, with args beginning with:.*/, '');
    return this.#secrets.reduce((censored, secret) => censored.replaceAll(secret, '***'), unquoted);
  }
}

function parseUrl(url: unknown): { host: string; secrets: string[] } | undefined {
  if (typeof url !== 'string') return undefined;
  try {
    const { protocol, host, password, pathname, search, hash } = new URL(url);
    // An unescaped / ? or # in a password ends the host early, and leaves the rest of it in these parts.
    if (!/^rediss?:$/.test(protocol) || !host || !/^(\/\d*)?$/.test(pathname + search + hash)) return undefined;
    return { host, secrets: password ? [password, decodeURIComponent(password)] : [] };
  } catch {
    return undefined;
  }
}
