// Takes the pictures in docs/images from the stories. Run `npm run build:storybook` first.
import { chromium } from 'playwright';
import { chromiumOptions } from './chromium.js';
import { serveStorybook } from './serveStorybook.js';

const pictures = [
  { file: 'shop.png', story: 'shirt-shop--shop', width: 840, height: 470, waitFor: 'article' },
  {
    file: 'gallery.png',
    story: 'looks-gallery--every-state',
    width: 1600,
    height: 610,
    scheme: 'dark',
  },
  {
    file: 'combobox.png',
    story: 'controls-combobox--time-zones',
    width: 840,
    height: 300,
    waitFor: '[aria-label="America"] :text("Santiago")',
  },
];

const server = await serveStorybook();
const browser = await chromium.launch(await chromiumOptions());
try {
  for (const {
    file,
    story,
    width,
    height,
    scheme = 'light',
    waitFor = '.union-field',
  } of pictures) {
    const page = await browser.newPage({ viewport: { width, height }, deviceScaleFactor: 2 });
    await page.goto(`${server.url}iframe.html?id=${story}&viewMode=story&globals=scheme:${scheme}`);
    await page.waitForSelector(waitFor);
    // A story's play function may still be typing.
    await page.waitForTimeout(1000);
    await page.screenshot({ path: `docs/images/${file}`, animations: 'disabled' });
    console.log(`docs/images/${file}`);
  }
} finally {
  await browser.close();
  await server.close();
}
