import { expect } from '../browser.js';
import { button, failures, field, pick, press, radio, rows, stored } from './page.js';

export async function createsByKeyboard(page) {
  await page.goto('/');
  await button(page, 'New issue').press('Enter');
  const dialog = page.getByRole('dialog');
  await expect(field(dialog, 'Project')).toContainText('Billing');
  const type = (text) => page.keyboard.type(text);

  await type('<b>Totals</b> & taxes');
  await press(page, 'Tab', 'Space', 'Escape', 'B', 'Tab');
  await type('zesty yak');
  await expect(dialog.getByRole('listbox').getByRole('option')).toHaveCount(1);
  await press(page, 'Enter', 'Tab', 'ArrowLeft', 'Tab', 'B', 'Tab', 'ArrowRight', 'Tab');
  await type('sec');
  await press(page, 'Enter', 'Escape', 'Tab', 'ArrowRight', 'Tab', 'N', 'Tab', 'Tab', 'Enter');

  await expect(dialog).toBeHidden();
  await expect(button(page, 'New issue')).toBeFocused();
  await expect(rows(page).first()).toContainText('<b>Totals</b> & taxes');
  expect((await stored(page, 'issues')).at(-1)).toMatchObject({
    project: { name: 'Billing' },
    assignee: { name: 'Zesty Yak' },
    priority: 0,
    severity: 'blocker',
    colour: '#8e4ec6',
    labels: ['security'],
    due: { kind: 'sprint', sprint: 'next' },
  });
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
  await pick(field(dialog, 'Severity'), 'Minor');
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
  await page.route(
    '**/api/issues',
    (route) => route.fulfill({ status: 500, json: { message: 'The disk is full.' } }),
    { times: 1 },
  );
  await submit();
  await expect(dialog.getByRole('alert')).toHaveText('The disk is full.');
  await expect(dialog.locator('[aria-invalid=true]')).toHaveCount(0);
  expect(failures(complaints)).toEqual(['422', '500']);

  await submit();
  await expect(rows(page).first()).toContainText(/Refunds round the wrong way.*Mar 4/);
  const created = (await stored(page, 'issues')).at(-1);
  expect(created).toMatchObject({ priority: 2, severity: 'minor', colour: '#e5484d' });
  expect(created.due).toEqual({ kind: 'date', date: '2999-03-04' });
}
