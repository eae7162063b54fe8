import axe from 'axe-core';
import { colourOf, expect } from '../browser.js';
import { button, createIssue, field, radio, rows } from './page.js';

async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

/** The controls take shadcn's colours under `.dark` too, and Tailwind's utilities win over the sheet. */
export async function followsTheTheme(page) {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  // A short list, since axe takes its time over each row.
  await page.goto('/?assignee=2');
  const body = page.locator('body');
  const surfaces = [];
  for (const theme of ['Light', 'Dark']) {
    await radio(page, theme).check();
    await page.reload();
    await expect(rows(page).first()).toBeVisible();
    await expectAccessible(page);

    await button(page, 'New issue').click();
    const surface = await colourOf(field(page, 'Severity'), 'background-color');
    expect(surface).toEqual(await colourOf(body, 'background-color'));
    expect(await colourOf(radio(page, 'Normal'), 'background-color')).toEqual(
      await colourOf(button(page, 'Create issue'), 'background-color'),
    );
    await expect(radio(page, 'Red').locator('..')).toHaveCSS('border-radius', /e\+\d+px$/);
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    surfaces.push(surface.green);
  }
  expect(surfaces[0] - surfaces[1]).toBeGreaterThan(200);
}

export async function fitsFiveLabels(page) {
  const labels = ['accessibility', 'bug', 'design', 'performance', 'security'];
  const { title } = await createIssue(page, {
    title: 'Five labels leave room for a title',
    labels,
  });
  await page.goto(`/?${labels.map((label) => `labels=${label}`).join('&')}`);
  const heading = page.getByRole('heading', { name: title });
  for (const width of [1024, 768, 360]) {
    await page.setViewportSize({ width, height: 700 });
    await expect(heading).toHaveCSS('height', '20px');
    await expect(rows(page).first().getByText('security')).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
}
