/** A frame is five integers on the stack: its retry, the position and the scope to go back to, and two of its own. */
export const FRAME = { retry: 0, at: 1, scope: 2, a: 3, b: 4, size: 5 } as const;

/** The scope of whatever is in no loop, fence or call. */
export const NO_SCOPE = -1;
