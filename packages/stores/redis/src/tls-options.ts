import { types } from 'node:util';
import { PerltieError } from '@perltie/core';
import { type Check, checkOptionNames, count, text } from '@perltie/kit';

type Pem = string | Uint8Array;
type TlsVersion = 'TLSv1' | 'TLSv1.1' | 'TLSv1.2' | 'TLSv1.3';

/** The options of Node's `tls.connect` that are data. Certificates and keys are given as their contents, not as paths. */
export interface TlsOptions {
  /** The authorities to trust, in place of Node's own. */
  ca?: Pem | readonly Pem[] | undefined;
  /** The client's certificate, with its chain. */
  cert?: Pem | readonly Pem[] | undefined;
  /** The private key of `cert`. */
  key?: Pem | readonly Pem[] | undefined;
  /** The client's certificate and key in one, as PKCS #12. */
  pfx?: Uint8Array | undefined;
  /** Decrypts `key` or `pfx`. */
  passphrase?: string | undefined;
  /** Lists of revoked certificates. */
  crl?: Pem | readonly Pem[] | undefined;
  /** The name to send, and to expect in the server's certificate, in place of the URL's host. */
  servername?: string | undefined;
  /** With `false`, the server's certificate is not checked. */
  rejectUnauthorized?: boolean | undefined;
  minVersion?: TlsVersion | undefined;
  maxVersion?: TlsVersion | undefined;
  ciphers?: string | undefined;
  ecdhCurve?: string | undefined;
  sigalgs?: string | undefined;
  secureOptions?: number | undefined;
}

const pem: Check<Pem | Pem[]> = {
  takes: 'PEM, as a string or bytes: the contents of a file, not its path',
  passes: (given) => [given].flat().every(isPem),
};

const CHECKS: Record<keyof TlsOptions, Check<unknown>> = {
  ca: pem,
  cert: pem,
  key: pem,
  pfx: { takes: 'bytes', passes: types.isUint8Array },
  passphrase: text,
  crl: pem,
  servername: text,
  rejectUnauthorized: { takes: 'true or false', passes: (given) => typeof given === 'boolean' },
  minVersion: text,
  maxVersion: text,
  ciphers: text,
  ecdhCurve: text,
  sigalgs: text,
  secureOptions: count,
};

/** Returns a copy of the options. No error shows what was given, since that may be a private key. */
export function checkTls(owner: string, given: unknown = {}): TlsOptions {
  const refusal = (fault: string) => new PerltieError('ERR_BAD_OPTION', `${owner}: ${fault}`);
  if (typeof given !== 'object' || given === null || Symbol.iterator in given) {
    throw refusal('tls must be an object, such as { ca, cert, key }');
  }
  checkOptionNames(owner, Object.keys(CHECKS), given, 'tls');
  const tls: Record<string, unknown> = {};
  for (const [name, check] of Object.entries(CHECKS)) {
    const value: unknown = Reflect.get(given, name);
    if (value === undefined) continue;
    if (!check.passes(value)) throw refusal(`tls.${name} must be ${check.takes}`);
    tls[name] = copyOf(value);
  }
  if ('cert' in tls !== 'key' in tls) throw refusal('tls.cert and tls.key must be given together');
  try {
    // This also loads Node's own authorities, which takes too long to count against a timeout.
    process.getBuiltinModule('node:tls').createSecureContext(tls);
  } catch (error) {
    throw refusal(`tls cannot be used: ${(error as Error).message}`);
  }
  return tls;
}

function isPem(given: unknown): boolean {
  const contents = types.isUint8Array(given) ? Buffer.from(given).toString() : given;
  return typeof contents === 'string' && contents.includes('-----BEGIN ');
}

function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  return types.isUint8Array(value) ? new Uint8Array(value) : value;
}
