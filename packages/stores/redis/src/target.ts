import type { TlsOptions } from './tls-options';

/** How to reach a server or a cluster. Those with the same `id` share their connections. */
export interface Target {
  id: string;
  url: string;
  tls: TlsOptions | undefined;
}
