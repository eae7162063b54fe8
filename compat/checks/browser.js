import { chromium } from 'playwright';
import { expect as baseExpect } from 'playwright/test';
import { chromiumOptions } from '../../scripts/chromium.js';

// Long enough for a busy machine. Only a failure waits for it.
const PATIENCE = 60_000;

export const expect = baseExpect.configure({ timeout: PATIENCE });

/** One serves every check. Each page has its own cookies, storage and cache. */
let browser;

/**
 * Gives `drive` a Chromium page, and the list of errors and warnings that the page reports. It
 * fails if any is left in that list at the end.
 */
export async function withPage(contextOptions, drive) {
  browser ??= chromiumOptions().then((options) => chromium.launch(options));
  const context = await (await browser).newContext(contextOptions);
  const complaints = [];
  try {
    const page = await context.newPage();
    page.setDefaultTimeout(PATIENCE);
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
    });
    await drive(page, complaints);
  } catch (cause) {
    throw new Error(`The page failed, having reported ${JSON.stringify(complaints)}.`, { cause });
  } finally {
    await context.close();
  }
  expect(complaints).toEqual([]);
}

export async function closeBrowser() {
  await (await browser)?.close();
}

/** Opens a page whose HTML is wrong on purpose, to prove that a mismatch would be seen. */
export function expectHydrationWarning(url) {
  return withPage({}, async (page, complaints) => {
    await page.goto(url);
    await expect.poll(() => complaints.join()).toMatch(/did(n't| not) match/);
    await page.close();
    complaints.length = 0;
  });
}

/** A colour of an element's computed style, as the screen gets it. */
export function colourOf(locator, property) {
  return locator.evaluate((element, name) => {
    const canvas = new OffscreenCanvas(1, 1).getContext('2d');
    canvas.fillStyle = getComputedStyle(element).getPropertyValue(name);
    canvas.fillRect(0, 0, 1, 1);
    const [red, green, blue, alpha] = canvas.getImageData(0, 0, 1, 1).data;
    return { red, green, blue, alpha };
  }, property);
}
