/** A kind of variable, and how to know a handler that was written for it. */
interface Kind {
  /** The static method that makes its handlers. */
  maker: string;
  /** Methods that no handler of another kind has. */
  methods: string[];
  /** How such a variable is tied. */
  usage: string;
}

export const KINDS = {
  hash: { maker: 'TIEHASH', methods: ['FIRSTKEY', 'KEYS', 'SCALAR'], usage: 'tie({}, Handler)' },
  array: { maker: 'TIEARRAY', methods: ['FETCHSIZE', 'STORESIZE'], usage: 'tie([], Handler)' },
  scalar: { maker: 'TIESCALAR', methods: [], usage: 'tieScalar(Handler)' },
  handle: { maker: 'TIEHANDLE', methods: ['PRINT', 'PRINTF', 'READLINE'], usage: 'tie(handle(), Handler)' },
} satisfies Record<string, Kind>;

export type KindName = keyof typeof KINDS;

export const nounOf = (kind: KindName): string => (kind === 'array' ? 'an array' : `a ${kind}`);
