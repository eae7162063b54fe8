import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { build } from 'esbuild';
import { chromium } from 'playwright';
import { renderToString } from 'react-dom/server';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { chromiumOptions } from '../../scripts/chromium.js';
import { PlainForm } from '../../stories/forms/PlainForm';
import { watchConsole } from '../support/console';
import { Remembered } from './Remembered';

watchConsole();
let browser, server, origin;

beforeAll(async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: `import { hydrateRoot } from 'react-dom/client';
        import { Remembered } from './Remembered';
        hydrateRoot(document.querySelector('main'), <Remembered />);`,
      loader: 'jsx',
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    write: false,
    jsx: 'automatic',
  });
  const page = (app) =>
    `<!doctype html><meta charset="utf-8"><style>${readFileSync('dist/styles.css')}</style><main>${renderToString(app)}</main>`;
  server = createServer(async (request, response) => {
    if (request.url === '/app.js') return response.end(outputFiles[0].text);
    if (request.method === 'POST')
      return response.setHeader('content-type', 'text/plain').end(await text(request));
    response.setHeader('content-type', 'text/html');
    response.end(
      request.url === '/hydrated'
        ? `${page(<Remembered />)}<script src="/app.js"></script>`
        : page(<PlainForm action="/orders" />),
    );
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  origin = `http://127.0.0.1:${server.address().port}`;
  browser = await chromium.launch(await chromiumOptions());
}, 60_000);

afterAll(async () => {
  await browser?.close();
  server?.close();
});

test('with JavaScript off, a form validates, shows its picks and posts them', async () => {
  const page = await browser.newPage({ javaScriptEnabled: false, reducedMotion: 'reduce' });
  await page.goto(origin);
  await page.getByRole('button', { name: 'Order' }).click();
  expect(page.url()).toBe(`${origin}/`);

  await page.getByLabel('Colour').selectOption({ label: 'Moss' });
  for (const name of ['Large', 'Friday', 'Gift Wrap', 'Monogram'])
    await page.getByLabel(name).check();
  const [highlight, segment] = await page
    .getByLabel('Large')
    .evaluate(({ parentElement: label }) => [
      parseFloat(getComputedStyle(label.parentElement, '::before').left),
      label.offsetLeft,
    ]);
  expect(Math.abs(highlight - segment)).toBeLessThanOrEqual(1);

  await page.getByRole('button', { name: 'Order' }).click();
  await page.waitForURL('**/orders');
  expect(await page.textContent('body')).toBe(
    'colour=moss&size=l&day=0&extras=wrap&extras=monogram',
  );
});

test('choices that the browser restores after going back reach the state', async () => {
  const page = await browser.newPage();
  await page.goto(`${origin}/hydrated`);
  await page.getByLabel('Select').selectOption('b');
  await page.getByRole('radio', { name: 'b' }).check();
  await page.getByRole('checkbox', { name: 'b' }).check();
  await page.goto(origin);
  await page.goBack();
  await expect.poll(() => page.textContent('output'), { timeout: 10_000 }).toBe('b b a,b');
});
