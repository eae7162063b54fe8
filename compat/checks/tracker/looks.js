import axe from 'axe-core';
import { colourOf, expect } from '../browser.js';
import { button, field, radio, rows } from './page.js';

async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

/** The controls take shadcn's colours under `.dark` too, and Tailwind's utilities win over the sheet. */
export async function followsTheTheme(page) {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('/');
  const body = page.locator('body');
  const surfaces = [];
  for (const theme of ['Light', 'Dark']) {
    await radio(page, theme).check();
    await page.reload();
    await expect(rows(page)).toHaveCount(25);
    await expectAccessible(page);
    expect(await colourOf(field(page, 'Status of issue 340'), 'border-top-color')).toMatchObject({
      alpha: 0,
    });

    await button(page, 'New issue').click();
    const surface = await colourOf(field(page, 'Severity'), 'background-color');
    expect(surface).toEqual(await colourOf(body, 'background-color'));
    expect(await colourOf(radio(page, 'Normal'), 'background-color')).toEqual(
      await colourOf(button(page, 'Create issue'), 'background-color'),
    );
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    surfaces.push(surface.green);
  }
  expect(surfaces[0] - surfaces[1]).toBeGreaterThan(200);
}

export async function fitsAPhone(page) {
  await page.setViewportSize({ width: 360, height: 700 });
  await page.goto('/?labels=bug&labels=accessibility&labels=performance&labels=security');
  await expect(rows(page)).toHaveCount(25);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
}
