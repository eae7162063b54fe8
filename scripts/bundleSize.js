import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** Bundles `contents` as an app's production build would, leaving React out. */
export async function bundle(
  contents,
  { loader = 'jsx', resolveDir = process.cwd(), format = 'esm' } = {},
) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, loader, resolveDir },
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    format,
    jsx: 'automatic',
    external: ['react', 'react-dom', 'react/*', 'react-dom/*'],
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length,
    code: outputFiles[0].text,
    modules: Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0),
  };
}
