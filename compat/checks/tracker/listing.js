import { expect } from '../browser.js';
import { LISTS, button, expectCount, expectFailures, expectRows, field, hold } from './page.js';
import { list, option, pick, refuse, rows, stored, storedIssues, tab } from './page.js';

export async function showsLoadingAndFailures(page, complaints) {
  const issues = await storedIssues(page);
  let release = await hold(page, LISTS);
  await page.goto('/');
  await expect(list(page).getByRole('status')).toHaveText('Loading…');
  release();
  await expectCount(page, 'All', issues.length);
  await expectCount(page, 'Done', issues.filter(({ status }) => status === 'done').length);

  let relent = await refuse(page, LISTS, 'Not now.');
  await button(page, 'Load more').click();
  await expect(page.getByRole('alert')).toHaveText('Not now.');
  relent();
  await button(page, 'Load more').click();
  await expectRows(page, issues.slice(0, 50));
  await expect(page.getByRole('alert')).toHaveCount(0);

  // A write refreshes the list, here with the user at its far end.
  relent = await refuse(page, LISTS, 'Not again.');
  const last = issues.slice(0, 50).findLast(({ status }) => status === 'todo');
  await pick(field(page, `Status of issue ${last.id}`), 'Backlog');
  await expect(page.getByRole('alert')).toContainText('Not again.');
  await expect(page.getByRole('alert')).toBeInViewport({ ratio: 1 });
  await expect(rows(page).first()).not.toBeInViewport();
  relent();
  await button(page, 'Try again').click();
  await expect(page.getByRole('alert')).toHaveCount(0);

  release = await hold(page, LISTS);
  await tab(page, 'Done').click();
  await expect(page.getByText('Updating…')).toBeInViewport();
  await expect(list(page).getByRole('list')).toHaveCSS('opacity', '0.6');
  release();
  await expect(rows(page)).toHaveCount(25);
  await expect(page.getByText('Updating…')).toBeHidden();
  await expectFailures(complaints, ['400']);
}

export async function keepsFiltersInTheUrl(page) {
  const hasLabel = (issue, ...labels) => issue.labels.some((label) => labels.includes(label));
  const done = await storedIssues(page, ({ status }) => status === 'done');
  const found = done.filter((issue) => hasLabel(issue, 'docs', 'bug'));
  const { assignee } = found[0];
  await page.goto('/');
  await tab(page, 'Done').click();
  await field(page, 'Labels').click();
  for (const name of ['docs', 'bug']) await option(page, name).click();
  await page.keyboard.press('Escape');
  await pick(field(page, 'Sort'), 'Oldest');
  await field(page, 'Assignee').click();
  await page.getByRole('searchbox').fill(`${assignee.name.toLowerCase()} `);
  await expect(option(page)).toHaveCount(1);
  await option(page, assignee.name).click();

  const search = '?status=done&labels=docs&labels=bug&sort=oldest';
  await expect(page).toHaveURL(`/${search}&assignee=${assignee.id}`);
  await expectRows(page, found.filter((issue) => issue.assignee?.id === assignee.id).reverse());

  await page.goBack();
  await expect(page).toHaveURL(`/${search}`);
  await expect(field(page, 'Assignee')).toHaveText('Assignee');
  await expectRows(page, found.toReversed().slice(0, 25));
  await page.goBack();
  await expect(field(page, 'Sort')).toContainText('Newest');
  await page.goBack();
  await expectCount(page, 'Done', done.filter((issue) => hasLabel(issue, 'docs')).length);
  await page.goForward();
  await page.reload();
  await expect(tab(page, 'Done')).toHaveAttribute('aria-selected', 'true');
  await expect(field(page, 'Labels')).toContainText(/docs.*bug/);
  await expectRows(page, found.slice(0, 25));
}

export async function opensAnyLink(page) {
  await page.goto('/?assignee=1999&status=lost&labels=bug&labels=(&sort=');
  await expect(field(page, 'Assignee')).toContainText((await stored(page, 'people/1999')).name);
  await expect(tab(page, 'All')).toHaveAttribute('aria-selected', 'true');
  await expect(list(page)).toContainText('No issue matches');

  await page.goto('/issues/7');
  await expect(page.getByRole('heading', { name: 'There is no such page' })).toBeVisible();
  await page.getByRole('link', { name: 'Go to the issues' }).click();
  await expect(rows(page)).toHaveCount(25);
}
