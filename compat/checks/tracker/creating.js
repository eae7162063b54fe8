import { expect } from '../browser.js';
import { button, expectFailures, field, option, pick, press, radio } from './page.js';
import { refuse, rows, stored, storedIssues, tabTo } from './page.js';

export async function createsByKeyboard(page, complaints) {
  await page.goto('/');
  await tabTo(button(page, 'New issue'));
  const relent = await refuse(page, '**/api/projects', 'The projects are locked.');
  await press(page, 'Enter');
  const dialog = page.getByRole('dialog');
  const type = (text) => page.keyboard.type(text);

  await expect(dialog.getByLabel('Title')).toBeFocused();
  await type('<b>Totals</b> & taxes');
  await press(page, 'Tab', 'Enter');
  await expect(dialog.getByText('The projects are locked.').first()).toBeVisible();
  relent();
  await press(page, 'Enter');
  await expect(option(page, 'Billing')).toBeVisible();
  await press(page, 'B', 'Enter', 'Tab');
  await type('zesty yak ');
  await expect(option(page)).toHaveText([/Zesty Yak/]);
  await expect(field(dialog, 'Assignee')).toHaveAttribute('aria-activedescendant');
  await press(page, 'Enter', 'Tab', 'ArrowLeft', 'Tab', 'B', 'Tab', 'ArrowRight', 'Tab');
  await type('sec');
  await expect(option(page, 'security')).toHaveAttribute('data-active');
  await press(page, 'Enter');
  await type('regression');
  await press(page, 'Enter');
  await expect(button(page, 'Remove regression')).toBeVisible();
  await press(page, 'Escape', 'Tab', 'ArrowRight', 'Tab', 'N', 'Tab', 'Tab', 'Enter');

  await expect(dialog).toBeHidden();
  await expect(button(page, 'New issue')).toBeFocused();
  await expect(rows(page).first()).toContainText('<b>Totals</b> & taxes');
  expect((await storedIssues(page))[0]).toMatchObject({
    project: { name: 'Billing' },
    assignee: { name: 'Zesty Yak' },
    priority: 0,
    severity: 'blocker',
    colour: '#8e4ec6',
    labels: ['security', 'regression'],
    due: { kind: 'sprint', sprint: 'next' },
  });

  await tabTo(field(page, 'Labels'));
  await type('regr');
  await expect(option(page)).toHaveText(['regression']);
  await press(page, 'Enter');
  await expect(rows(page)).toHaveCount(1);
  await expectFailures(complaints, ['400']);
}

export async function showsErrorsOnTheirFields(page, complaints) {
  await page.goto('/');
  await button(page, 'New issue').click();
  const dialog = page.getByRole('dialog');
  const [title, day] = ['Title', 'Day'].map((name) => dialog.getByLabel(name, { exact: true }));
  const [project, assignee] = ['Project', 'Assignee'].map((name) => field(dialog, name));
  const submit = () => button(page, 'Create issue').click();

  await title.fill((await stored(page, 'issues/1')).title);
  await submit();
  await expect(project).toBeFocused();
  await expect(project).toHaveAccessibleDescription('Pick a project.');

  await pick(project, 'Old website');
  await field(dialog, 'Severity').selectOption('minor');
  await dialog.getByText('Drop the rest').click();
  await radio(page, 'Red').check();
  await radio(page, 'On a day').check();
  await day.fill('2020-01-02');
  for (const name of ['Never', 'On a day']) await radio(page, name).check();
  await expect(day).toHaveValue('2020-01-02');
  await submit();
  await expect(title).toHaveAccessibleDescription('Issue 1 has this title already.');
  await expect(title).toBeFocused();
  await expect(project).toHaveAccessibleDescription('This project takes no new issues.');
  await expect(assignee).toHaveAccessibleDescription('An urgent issue needs one.');
  await expect(day).toHaveAccessibleDescription('This day has passed.');

  await title.fill('Refunds round the wrong way');
  await pick(project, 'Mobile');
  await assignee.click();
  await dialog.getByRole('option', { name: 'Bold Dolphin' }).click();
  await day.fill('2999-03-04');
  const relent = await refuse(page, '**/api/issues', 'ENOSPC in write', 500);
  await submit();
  await expect(dialog.getByRole('alert')).toHaveText('Something went wrong.');
  await expect(dialog.locator('[aria-invalid=true]')).toHaveCount(0);
  await expectFailures(complaints, ['422', '500']);

  relent();
  await submit();
  await expect(rows(page).first()).toContainText(/Refunds round the wrong way.*Mar 4/);
  const [created] = await storedIssues(page);
  expect(created).toMatchObject({ priority: 2, severity: 'minor', colour: '#e5484d' });
  expect(created.due).toEqual({ kind: 'date', date: '2999-03-04' });
}
