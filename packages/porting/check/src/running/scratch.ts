import { mkdirSync, mkdtempSync, readFileSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { decodeText } from '@perltie/text';
import type { Settings } from '../options';
import { type Contents, Copier } from './copy';
import { isTopLevel, pathsInArgument, pathsInText } from './named-paths';
import { ancestorsOf, asBytes, destinationOf, isWithin, namesIn, statsOf } from './paths';
import { RealFiles } from './real-files';
import { Redirection } from './redirection';

/** How much of the standard input is searched for the paths that it names. */
const MOST_BYTES_TO_SEARCH = 1e6;

/** A temporary folder, in which each run gets a new mirror of the user's files. */
export class Scratch {
  readonly root: string;
  /** Where the copy of the user's folder is during a run. It is the same for all, in case a program prints it. */
  readonly copy: string;
  readonly redirection: Redirection;
  readonly realFiles: RealFiles;
  readonly #folder: string;
  readonly #copier: Copier;
  /** The files that hold a path to something copied, with that path changed. */
  readonly #redirected = new Map<string, Uint8Array>();
  #kept = 0;

  constructor({ dir, args, env, stdin, perl, port, import: imports }: Settings) {
    this.#folder = dir;
    this.#copier = new Copier(dir);
    const inArguments = args.flatMap(pathsInArgument);
    for (const path of inArguments) this.#addIfOutside(path);
    const texts = [stdin.subarray(0, MOST_BYTES_TO_SEARCH), readFileSync(perl.path), readFileSync(port.path)];
    const named = [
      ...inArguments,
      ...imports,
      ...Object.values(env).flatMap((value) => pathsInArgument(value ?? '')),
      ...texts.map(decodeText).flatMap(pathsInText),
    ];

    this.root = realpathSync(mkdtempSync(join(tmpdir(), 'perltie-check-')));
    this.copy = this.mirrored(dir);
    // A shell's $PWD keeps the links that the user went through.
    const asTyped = resolve(process.env.PWD ?? '.', dirname(perl.name));
    this.redirection = new Redirection(this.mirrored(''), dir, this.#copier, [asTyped, ...named]);
    for (const { path } of [perl, port]) if (this.#redirect(path)) this.#copier.tryToAdd(path);
    for (const path of this.files()) this.#redirect(path);

    const places = [dirname(dir), dirname(perl.path), dirname(port.path), ...named];
    const outside = places.map((path) => destinationOf(path, dir)).filter((path) => !isWithin(dir, path));
    this.realFiles = new RealFiles(dir, outside, this.root);
  }

  /** Makes a new mirror, in which some files have other contents. */
  makeMirror(contents: Contents): void {
    const changed = [...contents].map(([path, bytes]) => [path, this.redirection.inContents(bytes)] as const);
    this.#copier.copyTo(this.mirrored(''), new Map([...this.#redirected, ...changed]));
  }

  /** Moves the mirror out of the next run's way, and says where to. */
  keepMirror(): string {
    const kept = this.path(`run-${++this.#kept}`);
    // A program may have removed the folder that it ran in.
    mkdirSync(this.copy, { recursive: true });
    renameSync(this.mirrored(''), kept);
    return kept;
  }

  /** The real paths of the files that are copied. */
  files(): string[] {
    return this.#copier.files();
  }

  /** Which of `files()` a program reaches by a path, if any. */
  fileAt(path: string): string | undefined {
    const routes = [resolve(this.#folder, path), destinationOf(path, this.#folder)];
    return routes.find((route) => this.#copier.hasFile(route));
  }

  /** Where a real path is in the mirror. */
  mirrored(path: string): string {
    return join(this.root, 'mirror', path);
  }

  /** A path for the check's own use. */
  path(name: string): string {
    return join(this.root, name);
  }

  remove(): void {
    rmSync(this.root, { recursive: true, force: true });
  }

  /** What an argument names is copied with the files that go with it, such as `NAME.pag` and `NAME-lock`. */
  #addIfOutside(path: string): void {
    if (isWithin(this.#folder, resolve(this.#folder, path))) return;
    const destination = destinationOf(path, this.#folder);
    // A program may make the folders on the way to its output, so the first of those is the one to add.
    const real = ancestorsOf(destination).findLast((folder) => !statsOf(folder)) ?? destination;
    if (isTopLevel(real) || this.#copier.covers(real)) return;
    this.#copier.tryToAdd(real);
    if (!this.#copier.covers(real)) return;
    const isCompanion = (name: string) => ['.', '-'].some((mark) => name.startsWith(basename(real) + mark));
    for (const name of namesIn(dirname(real))?.filter(isCompanion) ?? []) {
      this.#copier.tryToAdd(join(dirname(real), name));
    }
  }

  /** Says whether the file holds a path to change. */
  #redirect(path: string): boolean {
    const contents = readFileSync(asBytes(path));
    const changed = this.redirection.inContents(contents);
    if (changed !== contents) this.#redirected.set(path, changed);
    return changed !== contents;
  }
}
