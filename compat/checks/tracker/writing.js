import { expect } from '../browser.js';
import {
  button,
  expectCount,
  expectFailures,
  field,
  hold,
  option,
  pick,
  rows,
  statusOf,
} from './page.js';
import { stored, storedIssues, tab, toast } from './page.js';

const storedTodo = (page) => storedIssues(page, ({ status }) => status === 'todo');

export async function changesAStatusAtOnce(page) {
  const todo = await storedTodo(page);
  const issue = todo.slice(25, 50).find(({ assignee }) => assignee);
  await page.goto('/?status=todo');
  await button(page, 'Load more').click();

  const release = await hold(page, `**/api/issues/${issue.id}`);
  await pick(statusOf(page, issue), 'Done');
  await expect(statusOf(page, issue).locator('[data-tone=success]')).toHaveText('Done');
  expect(await stored(page, `issues/${issue.id}`)).toMatchObject({ status: 'todo' });

  release();
  await expectCount(page, 'To do', todo.length - 1);
  await expect(statusOf(page, issue)).toHaveCount(0);
  await expect(rows(page)).toHaveCount(50);
  expect(await stored(page, `issues/${issue.id}`)).toMatchObject({ status: 'done' });
}

export async function savesTheLastPick(page) {
  const issue = (await storedTodo(page)).find(({ assignee }) => assignee);
  const url = `**/api/issues/${issue.id}`;
  const saved = [];
  page.on('response', (reply) => {
    if (reply.request().method() === 'PATCH') saved.push(reply.request().postDataJSON().status);
  });
  await page.goto('/?status=todo');

  // Only the first is slow, and the row is unmounted between the two.
  const release = await hold(page, url, (request) => request.postData().includes('backlog'));
  await pick(statusOf(page, issue), 'Backlog');
  await tab(page, 'In review').click();
  await expect(statusOf(page, issue)).toHaveCount(0);
  await tab(page, 'To do').click();
  await pick(statusOf(page, issue), 'Done');
  await expect(statusOf(page, issue)).toContainText('Done');

  release();
  await expect.poll(() => saved).toEqual(['backlog', 'done']);
  expect(await stored(page, `issues/${issue.id}`)).toMatchObject({ status: 'done' });
}

export async function tellsOfAFailedWrite(page, complaints) {
  const todo = await storedTodo(page);
  const refused = todo.find(({ assignee }) => !assignee);
  const lost = todo.find(({ assignee }) => assignee);
  await page.goto('/?status=todo');

  await page.route(`**/api/issues/${lost.id}`, (route) => route.abort());
  await pick(statusOf(page, lost), 'In review');
  await expect(toast(page, `Issue ${lost.id} was not moved`)).toContainText('connection');
  await expect(statusOf(page, lost)).toContainText('To do');

  const release = await hold(page, `**/api/issues/${refused.id}`);
  await pick(statusOf(page, refused), 'Done');
  await tab(page, 'In review').click();
  await expect(statusOf(page, refused)).toHaveCount(0);
  release();
  await expect(toast(page, `Issue ${refused.id} was not moved to Done`)).toContainText(
    'Nobody is assigned.',
  );
  await tab(page, 'To do').click();
  await expect(statusOf(page, refused)).toContainText('To do');
  await expectFailures(complaints, ['ERR_FAILED', '409']);
}

export async function keepsANewDraft(page, complaints) {
  await page.goto('/');
  const title = page.getByLabel('Title');
  const release = await hold(page, '**/api/issues');
  for (const project of ['Mobile', 'Old website']) {
    await button(page, 'New issue').click();
    await title.fill(`Slow in ${project}`);
    await pick(field(page, 'Project'), project);
    await field(page, 'Severity').selectOption('minor');
    await Promise.all([page.waitForRequest('**/api/issues'), title.press('Enter')]);
    await button(page, 'Cancel').click();
  }
  await button(page, 'New issue').click();
  await title.fill('A new draft');

  release();
  await expect(toast(page, 'Slow in Mobile')).toContainText(/Issue \d+ was created/);
  const refusal = toast(page, '“Slow in Old website” was not created');
  // Hovering spreads the stack, in whichever order the replies came.
  await toast(page, 'Slow in').first().hover();
  await refusal.getByRole('button', { name: 'Close toast' }).click();
  await expect(refusal).toHaveCount(0);
  await page.mouse.click(5, 5);
  await expect(title).toHaveValue('A new draft');
  await expect(page.locator('[aria-invalid=true]')).toHaveCount(0);

  await field(page, 'Labels').fill('a label that goes on and on and on');
  await option(page, 'Create').click();
  await expect(page.getByText('A label has at most 24 characters.').first()).toBeVisible();
  await expectFailures(complaints, ['422']);
}
