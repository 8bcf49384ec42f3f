// The graph encoding, as docs/stored-format.md gives it: a JSON list of nodes, and then the bytes of any buffers.
//
// The nodes are our own because the libraries lose values that version 1 keeps. cbor-x 1.6 and msgpackr 2.1 change lone
// surrogates, holes, -0 and an own `__proto__`; seroval 1.9 and @ungap/structured-clone 1.4 drop an array's named
// properties; and cbor2 and devalue are ES modules, which Node 20.16 cannot `require`.

/** A value inside a node: itself if JSON has it, and otherwise the index of its own node, in an array. */
export type Part = string | number | boolean | null | [index: number];

export type GraphNode =
  | ['undefined']
  | ['Number' | 'BigInt', text: string]
  | ['Boxed' | 'Date', primitive: Part]
  | ['RegExp', source: string, flags: string]
  | ['Array' | 'Set', items: Part[]]
  | ['Object', keysAndValues: Part[], order?: 'ordered']
  | ['Map', keysAndValues: Part[]]
  | ['SparseArray', keysAndValues: Part[], length: number]
  | ['Error', keysAndValues: Part[], className: string]
  | ['Buffer', start: number, length: number]
  | ['ArrayBuffer', start: number, length: number, maxLength?: number]
  | ['View', buffer: Part, className: string, byteOffset: number, length: number];

/** The JSON is preceded by its length. */
export const LENGTH_BYTES = 4;
