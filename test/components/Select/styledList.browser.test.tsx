import { render, screen } from '@testing-library/react';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { cdp } from 'vitest/browser';
import { Select } from 'union-kit';
import { addSheet } from '../../support/sheets';
import { user } from '../../support/user';

const numbers = (length) => Array.from({ length }, (_, index) => index + 1);
const select = () => screen.getByLabelText('Number');
const option = (name) => screen.getByRole('option', { name });
const box = (element) => element.getBoundingClientRect();

describe.runIf(CSS.supports('appearance', 'base-select'))('the styled list', () => {
  beforeEach(() => void addSheet());

  test.each([
    [3, 160, 'down'],
    [3, 40, 'up'],
    [60, 160, 'up'],
    [60, 330, 'down'],
  ])('of %i, with %i px below, opens %s', async (count, bottom, side) => {
    render(
      <Select label="Number" options={numbers(count)} style={{ position: 'fixed', bottom }} />,
    );
    await user.click(select());
    const { top } = box(option('1'));
    expect(top > box(select()).top ? 'down' : 'up').toBe(side);
    expect(top).toBeGreaterThan(0);
  });

  test("an option's description is in the accessibility tree, and not in its name", async () => {
    const options = [{ value: 1, label: 'One', description: 'The least' }];
    render(<Select label="Number" options={options} />);
    await user.click(select());
    const { frameTree } = await cdp().send('Page.getFrameTree');
    const frameId = frameTree.childFrames.at(-1).frame.id;
    const { nodes } = await cdp().send('Accessibility.getFullAXTree', { frameId });
    const found = nodes.filter(({ role, name }) => role?.value === 'option' && name.value);
    expect(found.map(({ name, description }) => [name.value, description?.value])).toEqual([
      ['One', 'The least'],
    ]);
  });

  test('tells the page of the whole press that opens it, and then of the pick alone', async () => {
    const heard = [];
    const hear = ({ type }) => heard.push(type);
    const types = `pointerdown mousedown pointerup mouseup click keydown keypress keyup
      focus focusin blur focusout input change`.split(/\s+/);
    render(<Select label="Number" options={numbers(5)} />);
    select().focus();
    for (const type of types) {
      addEventListener(type, hear, true);
      onTestFinished(() => removeEventListener(type, hear, true));
    }
    await user.click(select());
    expect(heard.splice(0)).toEqual(['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click']);
    await user.keyboard('{ArrowDown}4');
    expect(option('4')).toHaveFocus();
    await user.click(option('2'));
    expect(heard).toEqual(['input', 'change']);
  });
});
