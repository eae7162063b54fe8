// What a reader does around the stories. Each visit gets a page of its own.
import { expect as baseExpect } from 'playwright/test';

const expect = baseExpect.configure({ timeout: 30_000 });
const previewOf = (page) => page.frameLocator('#storybook-preview-iframe');

export async function keepsTheMockServer(page) {
  await page.goto('iframe.html?id=shirt-shop--shop');
  await expect(page.getByText('Everyday tee')).toBeVisible();
  await page.goto('./');
  await expect(previewOf(page).getByText('Everyday tee')).toBeVisible();
}

export async function wrapsSubmittedBodies(page) {
  await page.setViewportSize({ width: 320, height: 700 });
  await page.goto('iframe.html?id=forms-libraries--react-hook-form&globals=direction:rtl');
  const body = page.locator('output');
  await expect(body).toContainText('"extras"');
  await expect(body).toHaveCSS('direction', 'ltr');
  // Wider than the card in any font.
  await body.evaluate((element) => (element.style.fontSize = '2rem'));
  expect(await body.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
}

export async function followsThePropsTable(page) {
  await page.goto('iframe.html?id=controls-radiogroup--docs&viewMode=docs');
  const example = page.locator('.story-page').first();
  const radio = (name) => example.getByRole('radio', { name });
  await page.getByRole('combobox', { name: 'defaultValue', exact: true }).selectOption('pickup');
  await expect(radio('Pickup')).toBeChecked();

  const value = page.getByRole('combobox', { name: 'value', exact: true });
  await value.selectOption('express');
  await expect(radio('Express')).toBeChecked();
  await radio('Standard').click();
  await expect(value).toHaveValue('standard');
  await expect(radio('Standard')).toBeChecked();
}

export async function goesBackFromASection(page) {
  await page.goto('./?path=/docs/manual-architecture--docs');
  const title = previewOf(page).locator('#storybook-docs h1').first();
  await expect(title).toHaveText('Architecture');
  const link = previewOf(page).locator('a[href*="?path="]').first();
  // Any link to another page will do, given a section.
  await link.evaluate((anchor) => {
    anchor.setAttribute('href', `${anchor.getAttribute('href').split('#')[0]}#limits`);
  });
  await link.click();
  await expect(title).not.toHaveText('Architecture');
  await page.goBack();
  await expect(title).toHaveText('Architecture');
}
