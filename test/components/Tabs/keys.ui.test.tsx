import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { watchConsole } from '../../support/console';
import { user } from '../../support/user';
import { JobTabs, chosen, panels, tab } from './jobTabs';

watchConsole();

const page = (props) => (
  <>
    <input />
    <JobTabs panels={panels} {...props} />
  </>
);

/** Renders tabs after a text box, and tabs into them from there. */
async function enter(props) {
  const view = render(page(props));
  await user.click(screen.getByRole('textbox'));
  await user.tab();
  return view;
}

/** Presses keys, and gives the text of what has focus after each. */
async function walk(...keys) {
  const path = [];
  for (const key of keys) {
    await user.keyboard(`{${key}}`);
    path.push(document.activeElement.textContent);
  }
  return path;
}

test('the list is one tab stop, at the chosen tab, and the panel is the next', async () => {
  await enter({ defaultValue: 'failed' });
  expect(tab('Failed')).toHaveFocus();
  await user.tab();
  expect(screen.getByRole('tabpanel', { name: 'Failed' })).toHaveFocus();
  await user.tab({ shift: true });
  await user.tab({ shift: true });
  expect(screen.getByRole('textbox')).toHaveFocus();
});

test.each([
  ['in a row', {}, 'ArrowRight', 'ArrowLeft', 'ArrowDown'],
  ['right to left', { style: { direction: 'rtl' } }, 'ArrowLeft', 'ArrowRight', 'ArrowUp'],
  ['in a column', { orientation: 'vertical' }, 'ArrowDown', 'ArrowUp', 'ArrowRight'],
])('%s, arrows choose, wrap around and pass a disabled tab', async (_, props, on, back, across) => {
  const onChange = vi.fn();
  await enter({ ...props, onChange, disabledValues: ['running'] });
  expect(await walk(on, on, on, back, across)).toEqual([
    'Failed',
    'Done',
    'Queued',
    'Done',
    'Done',
  ]);
  expect(onChange.mock.calls.flat()).toEqual(['failed', 'done', 'queued', 'done']);
  expect(screen.getByRole('tabpanel', { name: 'Done' })).toHaveTextContent('D');
  expect(screen.getByRole('tablist')).toHaveAttribute(
    'aria-orientation',
    props.orientation ?? 'horizontal',
  );
});

test('Home and End go to the first and the last enabled tab, and not with a modifier', async () => {
  await enter({ disabledValues: ['queued', 'done'] });
  expect(await walk('End', 'Home')).toEqual(['Failed', 'Running']);
  await user.keyboard('{Control>}{ArrowRight}{/Control}');
  expect(chosen()).toEqual(['Running']);
});

test('with manual activation, arrows move focus, and Enter or Space chooses', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  render(<form onSubmit={onSubmit}>{page({ activation: 'manual' })}</form>);
  await user.click(tab('Queued'));
  expect([await walk('ArrowRight'), chosen()]).toEqual([['Running'], ['Queued']]);
  await user.keyboard('{Enter}');
  expect(chosen()).toEqual(['Running']);
  await user.keyboard('{End} ');
  expect(chosen()).toEqual(['Done']);
  expect(onSubmit).not.toHaveBeenCalled();
});

test('Tab leaves the list from a tab that is not chosen, and comes back to the one that is', async () => {
  await enter({ activation: 'manual', defaultValue: 'done' });
  await user.keyboard('{Home}');
  await user.tab();
  expect(screen.getByRole('tabpanel')).toHaveFocus();
  await user.tab({ shift: true });
  expect(tab('Done')).toHaveFocus();
});

test.each([
  ['is no member', { value: 'constructor' }, []],
  ['is null', { value: null }, []],
  ['is disabled', { value: 'done' }, ['Done']],
])('the keyboard reaches the tabs where the value %s', async (_, props, selected) => {
  const onChange = vi.fn();
  await enter({ ...props, onChange, disabledValues: ['queued', 'done'] });
  expect(tab('Running')).toHaveFocus();
  expect([chosen(), onChange.mock.calls]).toEqual([selected, []]);
  await user.keyboard('{Enter}{ArrowRight}');
  expect(onChange.mock.calls.flat()).toEqual(['running', 'failed']);
});

test('where every tab is disabled, one can still be reached, and none chosen', async () => {
  const onChange = vi.fn();
  await enter({ onChange, disabledValues: Object.keys(panels) });
  expect(await walk('ArrowRight', 'End', 'Enter')).toEqual(['Queued', 'Queued', 'Queued']);
  expect([chosen(), onChange.mock.calls]).toEqual([[], []]);
});

test('a tab that is disabled under the user keeps focus, and arrows lead on', async () => {
  const { rerender } = await enter();
  rerender(page({ disabledValues: ['queued'] }));
  expect(await walk('ArrowRight')).toEqual(['Running']);
});

test('the tabs can be reached again once the one that had focus is gone', async () => {
  const { rerender } = await enter();
  rerender(page({ options: { Done: 'done' } }));
  await user.click(screen.getByRole('textbox'));
  await user.tab();
  expect(tab('Done')).toHaveFocus();
});

test("keys in a panel, and in tabs inside it, are not the outer list's", async () => {
  const inner = <JobTabs label="Inner" options={['A', 'B']} />;
  render(<JobTabs panels={{ ...panels, queued: inner }} />);
  await user.click(tab('A'));
  await user.keyboard('{End}');
  expect(chosen()).toEqual(['Queued', 'B']);
});
