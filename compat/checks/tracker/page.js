import { expect } from '../browser.js';
import { field } from '../driving.js';

export * from '../driving.js';

export const list = (page) => page.getByRole('region', { name: 'Issues' });
export const rows = (page) => list(page).getByRole('listitem');
export const tab = (page, name) => page.getByRole('tab', { name });
export const option = (page, name) => page.getByRole('listbox').getByRole('option', { name });
export const statusOf = (page, { id }) => field(page, `Status of issue ${id}`);
export const toast = (page, text) =>
  page
    .getByRole('region', { name: 'Notifications' })
    .getByRole('listitem')
    .filter({ hasText: text });

export const LISTS = '**/api/issues?*';

/** What the server holds, asked for apart from the app. */
export const stored = async (page, path) => (await page.request.get(`/api/${path}`)).json();

/** The issues that pass a test, newest first, read from the whole database and not from a list. */
export const storedIssues = async (page, test = () => true) =>
  (await stored(page, 'db')).issues.filter(test).reverse();

/** Creates an issue as someone else would, behind the page's back. */
export async function createIssue(page, fields) {
  const usual = { projectId: 1, assigneeId: 1, priority: 1, severity: 'minor', colour: '#0090ff' };
  const data = { ...usual, labels: [], due: { kind: 'none' }, ...fields };
  return (await page.request.post('/api/issues', { data, failOnStatusCode: true })).json();
}

/** The rows are those of these issues, in this order. */
export function expectRows(page, issues) {
  const titles = issues.map(({ title }) => title);
  return expect(rows(page).getByRole('heading')).toHaveText(titles);
}

export const expectCount = (page, name, count) =>
  expect(tab(page, name)).toHaveAccessibleName(`${name} ${count}`);

/** Picks from a picker by mouse. */
export async function pick(picker, name) {
  await picker.click();
  await option(picker.page(), name).click();
}

/** Presses Tab, or another key, until the target has focus. */
export async function tabTo(target, key = 'Tab') {
  const element = await target.elementHandle();
  for (let presses = 0; presses < 80; presses++) {
    if (await element.evaluate((each) => each === document.activeElement)) return;
    await target.page().keyboard.press(key);
  }
  throw new Error(`${key} does not lead to ${target}.`);
}

/** Answers requests with a failure until the function that it gives is called. */
export async function refuse(page, pattern, message, status = 400) {
  let refusing = true;
  await page.route(pattern, (route) =>
    refusing ? route.fulfill({ status, json: { message } }) : route.fallback(),
  );
  return () => (refusing = false);
}

/** Takes the browser's reports of failed requests out of `complaints`, which must hold just those. */
export async function expectFailures(complaints, causes) {
  const causeOf = (text) => text.match(/(?<=status of |net::)\w+/)?.[0] ?? text;
  await expect.poll(() => [...new Set(complaints.map(causeOf))]).toEqual(causes);
  complaints.length = 0;
}
