import { createHash } from 'node:crypto';
import { serialize } from 'node:v8';
import { PerltieError } from '@perltie/core';
import { anything, type Check, checkOptions, optional } from '@perltie/kit';
import type { Target } from './target';
import { checkTls, type TlsOptions } from './tls-options';

/** How to reach a Redis server, or a Redis Cluster by any one of its nodes. */
export interface RedisOptions {
  /** `redis://[[user]:password@]host[:port][/database]`, or `rediss://` for TLS. */
  url: string;
  /** The seconds that the server may take over one answer, connecting included. The default is 5. */
  timeout?: number | undefined;
  /** For a `rediss://` URL: the authorities to trust, the client's certificate, and so on. */
  tls?: TlsOptions | undefined;
}

const timeout: Check<number> = {
  takes: 'a number of seconds, above 0 and at most 86400',
  passes: (given) => typeof given === 'number' && given > 0 && given <= 86_400,
};

// `checkTarget` checks `url` and `tls`, since the usual error would show them, secrets and all.
const OPTIONS = { url: anything, timeout: optional(timeout, 5), tls: anything };

/** Checks the options for a server, together with any others that the caller takes. */
export function checkServerOptions<More extends Record<string, Check<unknown>>>(
  owner: string,
  more: More,
  given: unknown,
) {
  if (typeof given === 'string') {
    throw new PerltieError('ERR_BAD_OPTION', `${owner}: the options must be an object, such as { url }; got a string`);
  }
  return checkOptions(owner, { ...OPTIONS, ...more }, given);
}

export function checkTarget(owner: string, url: unknown, givenTls: unknown): Target {
  if (!isUrl(url)) {
    const form = 'redis://[[user]:password@]host[:port][/database], or rediss:// for TLS';
    throw new PerltieError('ERR_BAD_OPTION', `${owner}: url must have the form ${form}`);
  }
  if (new URL(url).protocol === 'redis:') {
    if (givenTls === undefined) return { id: url, url, tls: undefined };
    throw new PerltieError('ERR_BAD_OPTION', `${owner}: tls needs a url that begins with rediss://`);
  }
  const tls = checkTls(owner, givenTls);
  return {
    id: createHash('sha256')
      .update(serialize([url, tls]))
      .digest('hex'),
    url,
    tls,
  };
}

/** The URL's password, as it is written there and as the server gets it. */
export function passwordsIn(url: string): string[] {
  const { password } = new URL(url);
  return password ? [password, decodeURIComponent(password)] : [];
}

function isUrl(url: unknown): url is string {
  if (typeof url !== 'string') return false;
  try {
    const { protocol, host, username, password, pathname, search, hash } = new URL(url);
    decodeURIComponent(`${username}:${password}`);
    // An unescaped / ? or # in a password ends the host early, and leaves the rest of it in these parts.
    return /^rediss?:$/.test(protocol) && host !== '' && /^(\/\d*)?$/.test(pathname + search + hash);
  } catch {
    return false;
  }
}
