/* eslint-disable @typescript-eslint/unbound-method -- Error.prepareStackTrace is only saved and put back */
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Place } from '../records';

/** The packages that stand for Perl's own operators. A write that they make is their caller's. */
const OPERATORS = new Set(['core', 'io', 'builtins', 'regexp', 'script']);
/** The name of one of perltie's packages, in the path of a built file: `dist/NAME/` or `NAME/dist/`. */
const PACKAGE = /\/dist\/([\w-]+)\/[^/]+$|\/([\w-]+)\/dist\/[^/]+$/;
const MOST_FRAMES = 20;

/** Places in the source, by their places in the code that runs. */
const known = new Map<string, Place>();

/** Where the port made the write that is under way. There is none if a library made it, as a layer does. */
export function placeOfWrite(): Place | undefined {
  const sites = stack((_, sites) => sites) as NodeJS.CallSite[];
  const files = sites.map((site) => pathOf(site.getFileName() ?? ''));
  const tracer = files[0];
  const firstOutside = files.find((file) => file !== tracer) ?? '';
  // Core or io called the tracer, so perltie's other packages are around it.
  const home = dirname(dirname(dirname(firstOutside)));
  const packageOf = (file: string) => (file.startsWith(home) ? PACKAGE.exec(file)?.slice(1).join('') : undefined);
  const isPerltie = OPERATORS.has(packageOf(firstOutside) ?? '');
  const depth = files.findIndex(
    (file) => file.startsWith('/') && file !== tracer && !OPERATORS.has(packageOf(file) ?? ''),
  );
  if (depth < 0 || (isPerltie && packageOf(files[depth])) || files[depth].includes('/node_modules/')) return undefined;
  const site = sites[depth];
  const key = `${files[depth]}:${site.getLineNumber()}:${site.getColumnNumber()}`;
  // Only the text of a stack goes through source maps, and making it is slow.
  if (!known.has(key)) known.set(key, placeIn(stack(Error.prepareStackTrace), depth, files[depth], site));
  return known.get(key);
}

function stack(prepare: typeof Error.prepareStackTrace): unknown {
  const { prepareStackTrace, stackTraceLimit } = Error;
  Object.assign(Error, { prepareStackTrace: prepare, stackTraceLimit: MOST_FRAMES });
  try {
    return new Error().stack;
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}

function placeIn(text: unknown, depth: number, file: string, site: NodeJS.CallSite): Place {
  const frame = String(text).split('\n    at ')[depth + 1] ?? '';
  const found = /(?:^|\()((?:file:\/\/)?\/.*):(\d+):\d+\)?$/.exec(frame);
  return found ? { file: pathOf(found[1]), line: Number(found[2]) } : { file, line: site.getLineNumber() ?? 0 };
}

function pathOf(name: string): string {
  return name.startsWith('file:') ? fileURLToPath(name) : name;
}
