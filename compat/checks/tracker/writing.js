import { expect } from '../browser.js';
import { button, failures, field, hold, pick, press, rows, stored, total } from './page.js';

const statusOf = (page, { id }) => field(page, `Status of issue ${id}`);
const rowOf = (page, issue) => rows(page).filter({ has: statusOf(page, issue) });

async function expectStatus(page, issue, value, icon) {
  await expect(statusOf(page, issue)).toHaveValue(value);
  await expect(rowOf(page, issue).locator(`.lucide-${icon}:visible`)).toHaveCount(1);
}

export async function changesAStatusAtOnce(page) {
  const todo = await stored(page, 'issues?status=todo&_sort=id&_order=desc');
  const issue = todo.slice(25, 50).find(({ assignee }) => assignee);
  await page.goto('/?status=todo');
  await button(page, 'Load more').click();

  const release = await hold(page, `**/api/issues/${issue.id}`);
  await pick(statusOf(page, issue), 'Done');
  await expectStatus(page, issue, 'done', 'circle-check');
  expect(await stored(page, `issues/${issue.id}`)).toMatchObject({ status: 'todo' });

  release();
  await expect(total(page)).toHaveText(`${todo.length - 1} issues`);
  await expect(rowOf(page, issue)).toHaveCount(0);
  await expect(rows(page)).toHaveCount(50);
  expect(await stored(page, `issues/${issue.id}`)).toMatchObject({ status: 'done' });
}

export async function takesBackAFailedWrite(page, complaints) {
  const todo = await stored(page, 'issues?status=todo&_sort=id&_order=desc&_limit=25');
  const refused = todo.find(({ assignee }) => !assignee);
  const lost = todo.find(({ assignee }) => assignee);
  await page.goto('/?status=todo');

  const release = await hold(page, `**/api/issues/${refused.id}`);
  await statusOf(page, refused).focus();
  await press(page, 'Space', 'End', 'Enter');
  await expectStatus(page, refused, 'done', 'circle-check');

  await page.route(`**/api/issues/${lost.id}`, (route) => route.abort(), { times: 1 });
  await pick(statusOf(page, lost), 'In review');
  await expect(rowOf(page, lost).getByRole('alert')).toBeVisible();
  await expectStatus(page, lost, 'todo', 'circle');
  await expectStatus(page, refused, 'done', 'circle-check');

  release();
  await expect(statusOf(page, refused)).toHaveAccessibleDescription('Nobody is assigned.');
  await expectStatus(page, refused, 'todo', 'circle');
  await expect.poll(() => complaints).toHaveLength(2);
  expect(failures(complaints)).toEqual(['ERR_FAILED', '409']);

  await pick(statusOf(page, lost), 'In review');
  await expect(rowOf(page, lost)).toHaveCount(0);
}
