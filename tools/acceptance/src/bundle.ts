import { ROOT } from '@perltie/build';
import { buildSync } from 'esbuild';

/**
 * Bundles and minifies for a browser, as a user's bundler would: by the built package's exports, not by this project's
 * path aliases. `inputs` are the files of which some code was kept, as paths from the project's root.
 */
export function bundle(contents: string): { code: string; inputs: string[] } {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, loader: 'ts', resolveDir: __dirname },
    tsconfigRaw: {},
    absWorkingDir: ROOT,
    bundle: true,
    minify: true,
    platform: 'browser',
    format: 'esm',
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return { code: outputFiles[0].text, inputs: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0) };
}
