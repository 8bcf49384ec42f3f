/** What a check found. `perltie check --json` prints it. */
export interface CheckReport {
  /** `varies` means that the Perl disagreed with itself, so there is nothing to hold the port to. */
  verdict: 'same' | 'different' | 'varies';
  perl: Outcome;
  port: Outcome;
  /** Between the Perl and the port or, if the Perl varies, between two of its runs. */
  differences: Difference[];
  /** The first write to a tied variable that differs. It is looked for only if the results differ. */
  parting?: Parting | undefined;
  /** With `vary`, the variant on which the two differ. The rest of the report is then about their runs on that. */
  variant?: FailedVariant | undefined;
  /** What else the reader should know, such as a store that was skipped. */
  notes: string[];
}

/** A variant of an input, on which the Perl and the port differ. */
export interface FailedVariant {
  /** The file as an argument names it, or `'the standard input'`. */
  input: string;
  /** Such as `'CRLF line endings'`. */
  change: string;
  /** The path of a file that holds the variant. */
  saved: string;
}

/** How one program ran. */
export interface Outcome {
  /** The program, as it was named. */
  file: string;
  /** The exit code, the name of the signal that ended it, `'timeout'` or `'too much output'`. */
  status: number | string;
  stdout: string;
  stderr: string;
}

/** One way in which two runs differ. */
export interface Difference {
  subject: 'output' | 'status' | 'file';
  /** For a file, its path from the folder. That of a real file, which was not copied, is absolute. */
  path?: string | undefined;
  summary: string;
  /** The first lines that differ, with some around them. */
  diff: DiffLine[];
}

/** A line of a diff. */
export interface DiffLine {
  /** `-` is only in the first run, `+` is only in the second, and a space is in both. */
  sign: '-' | '+' | ' ';
  /** Counted from 1, in the first run unless the line is only in the second. */
  line: number;
  /** With its line ending. */
  text: string;
}

/** Where the two programs part. A side is missing if that program made no such write. */
export interface Parting {
  /** How many writes agreed before. */
  agreed: number;
  perl?: Write | undefined;
  port?: Write | undefined;
}

/** One write to a tied variable. */
export interface Write {
  file: string;
  line: number;
  /** Such as `STORE('b', 2)`. */
  call: string;
  /** The text of the line. */
  source: string;
}
