/** The member that marks an object as tagged. Its value is the version of the format that brought the tag in. */
export const MARK = '$perltie';
export const VERSION = 1;

/** What stands in JSON for a value that JSON lacks. */
export interface Tagged {
  [MARK]: unknown;
  type: string;
  /** On an object that occurs again in the same line, and on the `same` that stands for it there. */
  id?: number;
  value?: unknown;
}

export function tagged(type: string, value?: unknown, id?: number): Tagged {
  return { [MARK]: VERSION, type, id, value };
}

/** The classes of error that a store keeps apart. */
export const ERRORS = { EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError, Error };
