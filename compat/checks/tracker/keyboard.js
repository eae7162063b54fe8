// Nothing here uses the mouse or sets focus.
import { expect } from '../browser.js';
import { LISTS, button, expectFailures, expectRows, field, list, option, press } from './page.js';
import { refuse, rows, statusOf, stored, storedIssues, tab, tabTo } from './page.js';

export async function triagesByKeyboard(page) {
  const todo = await storedIssues(page, ({ status }) => status === 'todo');
  const place = todo.findIndex(({ assignee }, index) => assignee && index > 0);
  const [issue, next] = todo.slice(place);
  const writes = [];
  page.on('request', (request) => request.method() === 'PATCH' && writes.push(request.postData()));
  await page.goto('/');
  await tabTo(tab(page, 'All'));
  await press(page, 'ArrowRight', 'ArrowRight');
  await expectRows(page, todo.slice(0, 25));

  await tabTo(statusOf(page, issue));
  await page.keyboard.type('in r');
  await expect(option(page, 'In review')).toHaveAttribute('data-active');
  await expect(statusOf(page, issue)).toContainText('To do');
  await press(page, 'Enter');

  await expect(statusOf(page, issue)).toHaveCount(0);
  await expect(statusOf(page, next)).toBeFocused();
  expect(writes).toEqual(['{"status":"review"}']);
  expect(await stored(page, `issues/${issue.id}`)).toMatchObject({ status: 'review' });
}

export async function keepsFocusWhenAButtonGoes(page, complaints) {
  const docs = await storedIssues(page, ({ labels }) => labels.includes('docs'));
  const relent = await refuse(page, LISTS, 'Not now.');
  await page.goto('/?assignee=1999');
  await tabTo(button(page, 'Try again'));
  relent();
  await press(page, 'Enter');
  await expect(button(page, 'Clear the filters')).toBeVisible();
  await expect(list(page)).toBeFocused();
  await expectFailures(complaints, ['400']);

  await press(page, 'Tab', 'Enter');
  await expect(rows(page).first().getByRole('combobox')).toBeFocused();
  await expect(field(page, 'Assignee')).toHaveText('Assignee');

  await tabTo(field(page, 'Labels'), 'Shift+Tab');
  await page.keyboard.type('docs');
  await expect(option(page, 'docs')).toHaveAttribute('data-active');
  await press(page, 'Enter', 'Escape');
  await expectRows(page, docs.slice(0, 25));
  await tabTo(button(page, 'Load more'));
  await press(page, 'Enter');
  await expectRows(page, docs);
  await expect(statusOf(page, docs[25])).toBeFocused();
  await expect(statusOf(page, docs[25])).toBeInViewport();
}
