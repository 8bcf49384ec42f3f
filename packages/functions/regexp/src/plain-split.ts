// The splits that need no search for a pattern. `indexOf` finds a separator sooner than a RegExp does.

/** Room for the fields of most lines. Growing an array costs more than making one that is too long. */
const USUAL_FIELDS = 8;

/** A line that has no white space but spaces, by ASCII's rules or Unicode's, and no stray byte. */
const ONLY_SPACES = /^[ -~\xa1-\u167f]*\n?$/;

const SPACE = 0x20;
const NEWLINE = 0x0a;

/** The pieces of a text before, between and after the separators. */
export function splitAt(separator: string, text: string): string[] {
  const fields = new Array<string>(USUAL_FIELDS);
  let count = 0;
  let at = 0;
  for (let end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, at)) {
    fields[count++] = text.substring(at, end);
    at = end + separator.length;
  }
  fields[count++] = text.substring(at);
  return cutTo(count, fields);
}

/** `split ' '` of a line whose words have only spaces between them, and `undefined` for any other text. */
export function splitAtSpaces(line: string): string[] | undefined {
  if (!ONLY_SPACES.test(line)) return undefined;
  const size = line.charCodeAt(line.length - 1) === NEWLINE ? line.length - 1 : line.length;
  const words = new Array<string>(USUAL_FIELDS);
  let count = 0;
  for (let at = 0; at < size; at++) {
    if (line.charCodeAt(at) === SPACE) continue;
    const space = line.indexOf(' ', at);
    const end = space < 0 ? size : space;
    words[count++] = line.substring(at, end);
    at = end;
  }
  return cutTo(count, words);
}

/** Setting `length` takes longer than a few pops. */
function cutTo(count: number, fields: string[]): string[] {
  while (fields.length > count) fields.pop();
  return fields;
}
