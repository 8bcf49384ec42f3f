/** `undefined` if a `T` may be that or `null`. */
export type IfUndefined<T> = unknown extends T ? undefined : T extends undefined | null ? undefined : never;

/** `Yes` if a `T` is a `Kind`, and otherwise `No`. An untyped value, such as parsed JSON, gets `No`. */
export type IfKind<T, Kind, Yes, No> = unknown extends T ? No : T extends Kind ? Yes : No;
