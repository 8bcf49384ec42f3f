import type { Result } from './thread/protocol';

const decoder = new TextDecoder();

export function textOf(reply: Result): string {
  return decoder.decode(reply as Uint8Array);
}

export function parseJson<T>(reply: Result): T {
  return JSON.parse(textOf(reply)) as T;
}
