/** A kind of variable, and how to know a handler that was written for it. */
interface Kind {
  /** Methods that no handler of another kind has. */
  methods: string[];
  /** How such a variable is tied. */
  usage: string;
}

export const KINDS = {
  hash: { methods: ['FIRSTKEY', 'KEYS', 'SCALAR'], usage: 'tie({}, Handler)' },
  array: { methods: ['FETCHSIZE', 'STORESIZE'], usage: 'tie([], Handler)' },
  scalar: { methods: [], usage: 'tieScalar(Handler)' },
  handle: { methods: ['PRINT', 'PRINTF', 'READLINE'], usage: 'tie(handle(), Handler)' },
} satisfies Record<string, Kind>;

export type KindName = keyof typeof KINDS;

/** The static method that makes the handlers of a kind, such as TIEHASH. */
export const makerOf = (kind: KindName): string => `TIE${kind.toUpperCase()}`;

export const nounOf = (kind: KindName): string => (kind === 'array' ? 'an array' : `a ${kind}`);
