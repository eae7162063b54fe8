// Takes the pictures in docs/images. Run `npm run build:storybook` first, and `npm run setup` in
// examples/tracker.
import { chromium } from 'playwright';
import { serve, stopProcesses } from './processes.js';
import { chromiumOptions } from './chromium.js';
import { serveStorybook } from './serveStorybook.js';

const storybook = await serveStorybook();
const browser = await chromium.launch(await chromiumOptions({ preferFull: true }));
const storyAt = (id, scheme = 'light') =>
  `${storybook.url}iframe.html?id=${id}&viewMode=story&globals=scheme:${scheme}`;

async function take(file, url, viewport, prepare) {
  const page = await browser.newPage({ viewport, deviceScaleFactor: 2, locale: 'en-US' });
  await page.goto(url);
  await prepare(page);
  // A story's play function may still be typing.
  await page.waitForTimeout(1000);
  await page.screenshot({ path: `docs/images/${file}`, animations: 'disabled' });
  console.log(`docs/images/${file}`);
}

try {
  await take(
    'gallery.png',
    storyAt('looks-gallery--every-state', 'dark'),
    { width: 1600, height: 860 },
    (page) => page.waitForSelector('.union-field'),
  );
  await take(
    'combobox.png',
    storyAt('controls-combobox--time-zones'),
    { width: 840, height: 300 },
    (page) => page.waitForSelector('[aria-label="America"] :text("Santiago")'),
  );
  await take(
    'picker.png',
    storyAt('controls-multipicker--filter-buttons'),
    { width: 840, height: 480 },
    (page) => page.waitForSelector('[role=option][aria-selected=true]'),
  );
  const tracker = await serve('examples/tracker', ['npm', 'start'], { PORT: '0', DELAY: '0' });
  await take('tracker.png', `${tracker}/?labels=bug`, { width: 1100, height: 487 }, (page) =>
    page
      .getByRole('combobox', { name: /^Status of issue/ })
      .first()
      .click(),
  );
} finally {
  stopProcesses();
  await browser.close();
  await storybook.close();
}
