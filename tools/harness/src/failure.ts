/// <reference types="jest" />

/** For `toThrow`: an error with this code, whose message has this text. */
export function failure(code: string, text: string | RegExp = ''): unknown {
  const message: unknown = typeof text === 'string' ? expect.stringContaining(text) : expect.stringMatching(text);
  return expect.objectContaining({ code, message });
}
