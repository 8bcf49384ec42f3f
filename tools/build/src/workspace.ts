import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

export const ROOT = join(__dirname, '..', '..', '..');

export interface Manifest {
  name: string;
  version: string;
  exports: Record<string, { module?: string }>;
  dependencies?: Record<string, string>;
  /** Programs in `src` that are built beside `index`, such as a command or a worker. */
  programs?: string[];
}

export interface Package {
  name: string;
  folder: string;
  manifest: Manifest;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}

/** The packages that users get. */
export function publicPackages(): Package[] {
  return foldersIn(join(ROOT, 'packages'))
    .flatMap(foldersIn)
    .map((folder) => ({ name: basename(folder), folder }))
    .filter(({ folder }) => existsSync(join(folder, 'src', 'index.ts')))
    .map((found) => ({ ...found, manifest: readManifest(found.folder) }))
    .sort((one, other) => (one.name < other.name ? -1 : 1));
}

/** The folder of a public package, if there is one of this name. */
export function folderOf(name: string): string | undefined {
  return foldersIn(join(ROOT, 'packages'))
    .map((group) => join(group, name))
    .find((folder) => existsSync(folder));
}

function foldersIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? join(folder, entry.name) : [],
  );
}

/** A package's entry points: `index` for users and, if it has one, `internal` for our other packages. */
export function entriesOf({ folder }: Package): string[] {
  return ['index', 'internal'].map((name) => join(folder, 'src', `${name}.ts`)).filter((file) => existsSync(file));
}

/**
 * The files in a package's `src` that are not TypeScript, such as Perl programs, as paths from there. They ship at the
 * same paths in `dist`, so a module directly in `src` finds one by `join(__dirname, path)`, whether built or not.
 */
export function assetsOf({ folder }: Package): string[] {
  return filesIn(join(folder, 'src')).filter((file) => !file.endsWith('.ts'));
}

/** What a user imports to get a package from the root package. */
export function specifierOf(name: string): string {
  return name === 'core' ? 'perltie' : `perltie/${name}`;
}

/** Every file below a folder, as paths from it. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(join(folder, entry.name)).map((file) => join(entry.name, file)) : entry.name,
  );
}
