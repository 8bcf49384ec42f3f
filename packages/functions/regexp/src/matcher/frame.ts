/**
 * A frame is five integers on the stack: its retry, the position and the scope to go back to, and two for the retry.
 */
export const FRAME = { retry: 0, at: 1, scope: 2, a: 3, b: 4, size: 5 } as const;

/** The scope of whatever is in no loop, fence or call. */
export const NO_SCOPE = -1;

/**
 * A `branch` is where `(*THEN)` goes back to. A `fence` stands before a body that is matched on its own, such as a
 * lookahead, and no verb cuts past it. A `round` of a loop and a `call` are scopes too.
 */
export type Role = 'branch' | 'fence' | 'round' | 'call';

/** What a frame stands for. */
export interface Purpose {
  role: Role | undefined;
  /** For a call, the number of its group. For a round, the count beyond which further rounds make no difference. */
  detail: number;
}
