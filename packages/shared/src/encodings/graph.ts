// The graph encoding, as docs/stored-format.md gives it: a JSON list of nodes, and then the bytes of any buffers.

/** A value inside a node: itself if JSON has it, and otherwise the index of its own node, in an array. */
export type Part = string | number | boolean | null | [index: number];

export type GraphNode =
  | ['undefined']
  | ['Number' | 'BigInt', text: string]
  | ['Boxed' | 'Date', primitive: Part]
  | ['RegExp', source: string, flags: string]
  | ['Array' | 'Set', items: Part[]]
  | ['Object' | 'Map', keysAndValues: Part[]]
  | ['SparseArray', keysAndValues: Part[], length: number]
  | ['Error', keysAndValues: Part[], className: string]
  | ['Buffer', start: number, length: number]
  | ['ArrayBuffer', start: number, length: number, maxLength?: number]
  | ['View', buffer: Part, className: string, byteOffset: number, length: number];

/** The JSON is preceded by its length. */
export const LENGTH_BYTES = 4;
