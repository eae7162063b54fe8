import { expect } from '../browser.js';
import { button, failures, field, hold, list, pick, radio, rows, stored, total } from './page.js';

/** The total and the first row are those that the server gives for a query. */
async function expectListOf(page, query) {
  const issues = await stored(page, `issues?${query}`);
  await expect(total(page)).toHaveText(new RegExp(`^${issues.length} issues?$`));
  await expect(rows(page).first()).toContainText(issues[0].title);
}

export async function loadsPages(page, complaints) {
  const release = await hold(page, '**/api/issues?*');
  await page.goto('/');
  await expect(page.getByRole('status', { name: 'Loading issues' })).toBeVisible();
  release();
  await expect(total(page)).toHaveText('340 issues');
  await expect(rows(page)).toHaveCount(25);

  await page.route(
    '**/api/issues?*',
    (route) => route.fulfill({ status: 403, json: { message: 'Not now.' } }),
    { times: 1 },
  );
  await button(page, 'Load more').click();
  await expect(page.getByRole('alert')).toHaveText('Not now.');
  await expect(rows(page)).toHaveCount(25);
  expect(failures(complaints)).toEqual(['403']);

  await button(page, 'Load more').click();
  await expect(rows(page)).toHaveCount(50);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(field(rows(page).last(), 'Status of issue 291')).toBeVisible();
}

export async function keepsFiltersInTheUrl(page) {
  const { assignee } = (await stored(page, 'issues?status=done&labels_like=bug')).at(0);
  await page.goto('/');
  await pick(field(page, 'Status'), 'Done');
  await field(page, 'Labels').click();
  for (const name of ['Docs', 'Bug']) await page.getByRole('option', { name }).click();
  await page.keyboard.press('Escape');
  await radio(page, 'Oldest').check();
  await field(page, 'Assignee').fill(assignee.name.toLowerCase());
  await page.getByRole('option', { name: assignee.name }).click();

  const search = '?status=done&labels=docs&labels=bug&sort=oldest';
  const query = 'status=done&labels_like=docs|bug';
  await expect(page).toHaveURL(`/${search}&assignee=${assignee.id}`);
  await expectListOf(page, `${query}&assignee.id=${assignee.id}`);

  await page.goBack();
  await expect(page).toHaveURL(`/${search}`);
  await expect(field(page, 'Assignee')).toHaveValue('');
  await expectListOf(page, query);
  await page.goBack();
  await expect(radio(page, 'Newest')).toBeChecked();
  await page.goBack();
  await expect(page.getByRole('button', { name: /^Remove/ })).toHaveCount(1);
  await expectListOf(page, 'status=done&labels_like=docs&_sort=id&_order=desc');
  await page.goForward();
  await page.reload();
  await expect(field(page, 'Status')).toHaveValue('done');
  await expect(page.getByRole('button', { name: /^Remove/ })).toHaveCount(2);
  await expectListOf(page, `${query}&_sort=id&_order=desc`);
}

export async function opensAnyLink(page) {
  await page.goto('/?assignee=1999&status=lost&labels=bug&labels=(&sort=');
  await expect(field(page, 'Assignee')).toHaveValue((await stored(page, 'people/1999')).name);
  await expect(field(page, 'Status')).toHaveValue('');
  await expect(list(page)).toContainText('No issue matches');
  await button(page, 'Clear the filters').click();
  await expect(field(page, 'Assignee')).toHaveValue('');
  await expect(total(page)).toHaveText('340 issues');
}
