// Perl's data as Perl has it. A "thing" is Perl's own word for whatever a reference can point to.

export type Thing = Scalar | PerlArray | PerlHash | Pattern | Opaque;

interface Blessable {
  blessed?: string;
}

/** A scalar whose value is a thing is a reference to that thing. */
export interface Scalar extends Blessable {
  kind: 'scalar';
  value: string | number | bigint | boolean | undefined | Thing;
}

export interface PerlArray extends Blessable {
  kind: 'array';
  items: Thing[];
}

export interface PerlHash extends Blessable {
  kind: 'hash';
  /** In order. Two keys that Perl tells apart can be the same text, so this is no Map. */
  pairs: [key: string, value: Thing][];
}

/** What `qr//` refers to. */
export interface Pattern extends Blessable {
  kind: 'pattern';
  text: string;
}

/** What has no meaning unless Perl code is run. `what` names it, for a message. */
export interface Opaque extends Blessable {
  kind: 'opaque';
  what: string;
}

export function scalar(value?: Scalar['value']): Scalar {
  return { kind: 'scalar', value };
}

/** A pattern in the form in which Perl prints it. */
export function pattern(source: string, flags: string): Pattern {
  const charset = flags.replace(/[^alu]/g, '');
  return { kind: 'pattern', text: `(?^${charset}${flags.replace(/[adlu]/g, '')}:${source})` };
}

/** A number if it would be exact. */
export function integer(value: bigint): number | bigint {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}
