// Only a program knows which of its inputs are paths. These functions give all that may be, and the file system decides.

/** What may stand between a path and the rest of an argument, as in `--out=PATH` and `PATH,PATH`. */
const DELIMITER = /[\s=,:;@<>|"']/g;
/** How many of those a path may hold, as a name with spaces does. */
const MOST_DELIMITERS = 6;
const MOST_PATH_LENGTH = 1024;

const PATH_IN_TEXT = /(?<![\w./~-])(?:\.\.)?\/[^\s=,:;<>|"'`()\0]{1,1024}/g;
const MOST_PATHS_IN_TEXT = 1000;

/** Their files stand for devices, or are not the same to two processes. */
const SYSTEM_FOLDER = /^\/(dev|proc|sys)(\/|$)/;

/** The parts of an argument that may be paths: the whole, and what follows `-o`, `--out=`, a comma or the like. */
export function pathsInArgument(argument: string): string[] {
  const cuts = Array.from(argument.matchAll(DELIMITER), ({ index }) => index);
  const afterFlags = [/^-\w/, /^-\w+(?=\.*\/)/].flatMap((flag) => flag.exec(argument)?.[0].length ?? []);
  const paths = [0, ...afterFlags, ...cuts.map((cut) => cut + 1)].flatMap((start) => {
    const ends = [...cuts.filter((cut) => cut > start).slice(0, MOST_DELIMITERS), argument.length];
    return ends.filter((end) => end - start <= MOST_PATH_LENGTH).map((end) => argument.slice(start, end));
  });
  // Of the slashes in `file:///path`, only the last is the path's.
  return usable(paths.map((path) => path.replace(/^\/+/, '/')));
}

/** The first words of a text that look like absolute paths, or start with `../`. */
export function pathsInText(text: string): string[] {
  const paths = new Set<string>();
  for (const [path] of text.matchAll(PATH_IN_TEXT)) if (paths.add(path).size === MOST_PATHS_IN_TEXT) break;
  return usable([...paths]);
}

/** Whether a path has only one part, as `/home` has. Such a word is as likely to be a pattern or part of a URL. */
export function isTopLevel(path: string): boolean {
  return path.lastIndexOf('/') === 0;
}

function usable(paths: string[]): string[] {
  return [...new Set(paths)].filter((path) => path !== '' && !SYSTEM_FOLDER.test(path));
}
