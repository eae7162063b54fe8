import { button, createIssue, expectCount, expectRows, storedIssues, tab } from './page.js';

const withStatus = (page, wanted) => storedIssues(page, ({ status }) => status === wanted);

export async function pagesPastOthersWrites(page) {
  const todo = await withStatus(page, 'todo');
  await page.goto('/?status=todo');
  await expectRows(page, todo.slice(0, 25));

  // By page number, this would show the 25th again.
  await createIssue(page, { title: 'Filed by someone else' });
  await button(page, 'Load more').click();
  await expectRows(page, todo.slice(0, 50));
  await expectCount(page, 'To do', todo.length + 1);

  // And these would skip the 51st.
  for (const { id } of todo.filter(({ assignee }) => assignee).slice(0, 2)) {
    const data = { status: 'done' };
    await page.request.patch(`/api/issues/${id}`, { data, failOnStatusCode: true });
  }
  await button(page, 'Load more').click();
  await expectRows(page, todo.slice(0, 75));

  await tab(page, 'Done').click();
  await expectRows(page, (await withStatus(page, 'done')).slice(0, 25));
}

export async function pagesByPriority(page) {
  const issues = (await storedIssues(page)).sort((a, b) => b.priority - a.priority);
  await page.goto('/?sort=priority');
  await expectRows(page, issues.slice(0, 25));
  await createIssue(page, { title: 'Urgent for someone else', priority: 2 });
  await button(page, 'Load more').click();
  await expectRows(page, issues.slice(0, 50));
}
