/** Turns bytes into text and back. Encoding what was decoded gives the same bytes, which `tell` and `binmode` rely on. */
export interface Codec {
  readonly name: string;
  /** How many of the bytes are whole characters. The rest wait for the next read. */
  wholeLength(bytes: Buffer): number;
  decode(bytes: Buffer): string;
  /** The result may be a part of `space`, which saves making a buffer. */
  encode(text: string, space?: Buffer): Uint8Array;
  /** The length of what `encode` would give. */
  measure(text: string): number;
  /** Replaces, with a warning, what the encoding lacks. It is given each printed text before that is buffered. */
  fit?(text: string): string;
}

/** Chooses a codec by looking at a file. A byte-order mark at the start of such a file is not part of its text. */
export interface Detector {
  readonly name: string;
  /** Each call of `chunks` goes through the file from its start. `file` is its name. */
  detect(chunks: () => Iterable<Buffer>, file: string): Codec;
  /** What a new file is written in, after a byte-order mark. */
  readonly forWriting?: Codec;
}

export type Encoding = Codec | Detector;

export const BYTE_ORDER_MARK = '\ufeff';
