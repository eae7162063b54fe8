import { existsSync } from 'node:fs';
import { preview } from 'vite';

/** Serves the built Storybook on loopback. */
export async function serveStorybook() {
  if (!existsSync('storybook-static/index.json')) {
    throw new Error('Storybook is not built. Run `npm run build:storybook` first.');
  }
  const server = await preview({
    configFile: false,
    build: { outDir: 'storybook-static' },
    preview: { host: '127.0.0.1' },
  });
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}
