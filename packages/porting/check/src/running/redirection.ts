import { isAbsolute, relative, resolve } from 'node:path';
import { decodeText, encodeText } from '@perltie/text';
import { isText } from '../is-text';
import type { Copier } from './copy';
import { isTopLevel } from './named-paths';
import { asBytes, destinationOf } from './paths';

/** A path starts after a flag such as `-o`, or after what cannot be part of a path. */
const START = String.raw`(?:(?<![\p{L}\p{N}_.~/-])|(?<=(?:^|\s)-\w+|^/+|:/+))`;
const END = String.raw`(?![\p{L}\p{N}_.~+-])`;

/** Changes the paths in a text that lead to the user's files, so that they lead to the mirror's copies. */
export class Redirection {
  readonly #mirror: string;
  readonly #folder: string;
  /** What to write for each spelling of a path that is copied. */
  readonly #replacements = new Map<string, string>();
  readonly #pattern: RegExp;

  /** `paths` are those that the inputs name. They show how the user spells a path, as through a link. */
  constructor(mirror: string, folder: string, copier: Copier, paths: string[]) {
    this.#mirror = mirror;
    this.#folder = folder;
    for (const path of [folder, ...paths]) this.#learn(path, copier);
    const longestFirst = [...this.#replacements.keys()].sort((one, other) => other.length - one.length);
    const literals = longestFirst.map((spelling) => spelling.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
    this.#pattern = new RegExp(`(?=[./])${START}(?:${literals.join('|')})${END}`, 'gu');
  }

  /** For an argument or a variable. */
  inWord(word: string): string {
    return word.replace(this.#pattern, (spelling) => this.#replacements.get(spelling)!);
  }

  /** For the standard input or a file. It gives the same object if there is nothing to change. */
  inContents(contents: Uint8Array): Uint8Array {
    const bytes = Buffer.from(contents.buffer, contents.byteOffset, contents.length);
    const isChanged = (spelling: string) => isAbsolute(spelling) && !isTopLevel(spelling);
    const mayChange = [...this.#replacements.keys()].some((one) => isChanged(one) && bytes.includes(asBytes(one)));
    if (!mayChange || !isText(bytes)) return contents;
    const text = decodeText(bytes);
    const changed = text.replace(this.#pattern, (one) => (isChanged(one) ? this.#replacements.get(one)! : one));
    return changed === text ? contents : encodeText(changed);
  }

  /** For what a program printed: gives the user's own paths. */
  undo(text: string): string {
    return text.replaceAll(`${this.#mirror}/`, '/');
  }

  /** Finds the shortest start of a path that leads to something copied. */
  #learn(path: string, copier: Copier): void {
    if (!isAbsolute(path) && !path.startsWith('../')) return;
    for (const { index } of path.matchAll(/(?<=[^/])(?:\/|$)/g)) {
      const spelling = path.slice(0, index);
      const real = destinationOf(spelling, this.#folder);
      if (!copier.covers(real)) continue;
      // The mirror has the shape of the real tree, so a relative path is right unless it goes through a link.
      const isDirect = resolve(this.#folder, spelling) === real && !/[^./]\/\.\./.test(spelling);
      if (isAbsolute(spelling)) this.#replacements.set(spelling, this.#mirror + real);
      else if (!isDirect) this.#replacements.set(spelling, relative(this.#folder, real) || '.');
      return;
    }
  }
}
