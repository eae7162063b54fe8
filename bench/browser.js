import { once } from 'node:events';
import { createServer } from 'node:http';
import { build } from 'esbuild';
import { chromium } from 'playwright';
import { chromiumOptions } from '../scripts/chromium.js';
import { contenders } from './contenders.js';

async function pageFor({ file, sheet }, minify) {
  const { outputFiles } = await build({
    stdin: {
      contents: `${sheet ? `import '${sheet}';` : ''}
        import * as contender from './contenders/${file}';
        import * as works from './page/index.js';
        window.run = (name, args) => works[name]({ ...contender }, args);`,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    minify,
    write: false,
    outdir: 'page',
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
  });
  const output = (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
  return {
    html: `<!doctype html><meta charset="utf-8"><style>${output('.css')}</style><body><script src="?js"></script>`,
    js: output('.js'),
  };
}

/** Starts Chromium and a server with a production page for each contender. */
export async function startBrowser({ minify = true } = {}) {
  const pages = {};
  const server = createServer(async (request, response) => {
    const { pathname, search } = new URL(request.url, 'http://localhost');
    const name = decodeURIComponent(pathname.slice(1));
    if (!contenders[name]) return response.writeHead(404).end();
    const { html, js } = await (pages[name] ??= pageFor(contenders[name], minify));
    // An isolated page gets a clock that is good to 5 µs.
    response.setHeader('cross-origin-opener-policy', 'same-origin');
    response.setHeader('cross-origin-embedder-policy', 'require-corp');
    response
      .setHeader('content-type', search ? 'text/javascript' : 'text/html')
      .end(search ? js : html);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  const options = await chromiumOptions({ preferFull: true });
  const browser = await chromium.launch({
    ...options,
    args: [...options.args, '--js-flags=--expose-gc'],
  });

  /** A tab of its own for one contender. */
  async function openTab(name) {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/${name}`);
    const devtools = await page.context().newCDPSession(page);
    const heap = async () => {
      await devtools.send('HeapProfiler.collectGarbage');
      return (await devtools.send('Runtime.getHeapUsage')).usedSize;
    };
    const run = (work, args) =>
      page.evaluate(([work, args]) => window.run(work, args), [work, args]);
    const clear = () =>
      page.evaluate(async () => {
        await window.clear?.();
        delete window.clear;
      });
    return {
      devtools,
      close: () => page.close(),
      async sample(work, args) {
        // Or the collection of one round's garbage would fall, by chance, into another's time.
        await page.evaluate(() => (window.gc(), new Promise((resolve) => setTimeout(resolve, 30))));
        const result = await run(work, args);
        await clear();
        return result;
      },
      /** The bytes of script heap that a work's result holds. */
      async weigh(work, args) {
        const before = await heap();
        await run(work, args);
        const bytes = (await heap()) - before;
        await clear();
        return bytes;
      },
    };
  }

  return {
    version: browser.version(),
    openTab,
    async stop() {
      await browser.close();
      server.close();
    },
  };
}
