// Builds dist/: the code as ES modules and as CommonJS, its declarations, and the sheet.
import { rmSync } from 'node:fs';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import * as tsup from 'tsup';
import { createChunker, isClientModule } from './chunks.js';
import { resolveImport } from './sourceFiles.js';

const ENTRY_POINTS = ['src/index.ts', 'src/core.ts', 'src/locales.ts'];

const typescript = {
  name: 'typescript',
  resolveId: (specifier, importer) => importer && resolveImport(importer, specifier),
  async transform(source, file) {
    const loader = file.endsWith('x') ? 'tsx' : 'ts';
    const options = { loader, target: 'es2022', jsx: 'automatic', sourcefile: file };
    return (await esbuild.transform(source, options)).code;
  },
};

async function buildCode() {
  const bundle = await rollup({
    input: ENTRY_POINTS,
    external: /^react(-dom)?(\/|$)/,
    plugins: [typescript],
    // As package.json says. It keeps a file from importing another for its side effects alone.
    treeshake: { moduleSideEffects: false },
    onwarn({ code, message }) {
      // Rollup drops 'use client', and `banner` puts it back.
      if (code !== 'MODULE_LEVEL_DIRECTIVE') throw new Error(message);
    },
  });
  for (const [format, extension] of Object.entries({ es: 'js', cjs: 'cjs' })) {
    await bundle.write({
      format,
      dir: 'dist',
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `[name].${extension}`,
      manualChunks: createChunker(),
      banner: ({ moduleIds }) => (moduleIds.some(isClientModule) ? "'use client';" : ''),
      hoistTransitiveImports: false,
      minifyInternalExports: false,
      esModule: true,
    });
  }
}

function buildDeclarations() {
  return tsup.build({
    entry: ENTRY_POINTS,
    format: ['esm', 'cjs'],
    dts: { only: true, compilerOptions: { ignoreDeprecations: '6.0', noCheck: true } },
    silent: true,
  });
}

function buildSheet() {
  return esbuild.build({
    entryPoints: ['src/styles/index.css'],
    outfile: 'dist/styles.css',
    bundle: true,
  });
}

rmSync('dist', { recursive: true, force: true });
await Promise.all([buildCode(), buildDeclarations(), buildSheet()]);
