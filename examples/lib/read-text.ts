// Reads a text however it was saved. ReadText.pm does the same for the Perl scripts.
import { open, STDERR } from 'perltie/io';

/** The text of a file, with its accents composed and `\n` between its lines. If there is none, says why and exits. */
export function readText(path: string): string {
  try {
    using file = open('<:auto', path);
    file.input_record_separator(undefined);
    return (file.readline() ?? '').normalize('NFC');
  } catch (error) {
    STDERR.say((error as Error).message);
    process.exit(1);
  }
}
