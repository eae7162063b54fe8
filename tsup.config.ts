import { build } from 'esbuild';
import { defineConfig } from 'tsup';

export default defineConfig({
  // One output file per source file: bundling would lose each file's 'use client'.
  entry: ['src/**/*.{ts,tsx}', '!src/**/*.d.ts'],
  bundle: false,
  format: ['esm', 'cjs'],
  target: 'es2022',
  clean: true,
  dts: { entry: ['src/index.ts', 'src/core.ts'], compilerOptions: { ignoreDeprecations: '6.0' } },
  plugins: [
    {
      name: 'require-cjs-files',
      renderChunk(code) {
        if (this.format !== 'cjs') return;
        return { code: code.replace(/require\("(\.[^"]+)\.js"\)/g, 'require("$1.cjs")') };
      },
    },
  ],
  async onSuccess() {
    await build({
      entryPoints: ['src/styles/index.css'],
      outfile: 'dist/styles.css',
      bundle: true,
    });
  },
});
