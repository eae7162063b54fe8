import { fireEvent, render, screen } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { Combobox, MultiCombobox } from 'union-kit';
import { watchConsole } from '../support/console';
import { run, user } from '../support/user';

watchConsole();

const labels = {
  s: 'Small',
  l: 'Large',
  xl: 'Large and tall',
  muc: 'München',
  us: 'US',
  we: 'Us',
  one: 'Twin',
  two: 'Twin',
};
const field = () => screen.getByRole('combobox');
const sent = () => new FormData(document.forms[0]).getAll('size');

/** Drivers keep a page in front, so this is the blur of a window that is not: focus stays put. */
function lookAway() {
  const hasFocus = vi.spyOn(document, 'hasFocus').mockReturnValue(false);
  fireEvent.blur(field());
  hasFocus.mockRestore();
}

describe.each([
  ['Combobox', Combobox, (size) => size],
  ['MultiCombobox', MultiCombobox, (size) => [size]],
])('%s', (_, Control, valueOf) => {
  async function typeIn(keys, props) {
    const [onChange, submitted] = [vi.fn(), []];
    function onSubmit(event) {
      event.preventDefault();
      submitted.push(sent());
    }
    render(
      <form onSubmit={onSubmit}>
        <button>Send</button>
        <Control
          label="Size"
          name="size"
          options={Object.keys(labels)}
          {...{ labels, onChange }}
          {...props}
        />
        <input aria-label="Next" />
      </form>,
    );
    await run(() => field().focus());
    await user.keyboard(keys);
    return { onChange, submitted };
  }

  test.each([
    ['large', 'l'],
    [' muenchen ', 'muc'],
    ['US', 'us'],
  ])('the whole label "%s" is picked by Tab, once', async (text, size) => {
    const { onChange } = await typeIn(text);
    await user.tab();
    expect([onChange.mock.calls, sent()]).toEqual([[[valueOf(size)]], [size]]);
    expect(screen.getByLabelText('Next')).toHaveFocus();
  });

  test('a whole label is picked in time for Submit, also where it is required', async () => {
    const { submitted } = await typeIn('large', { required: true });
    await user.click(screen.getByText('Send'));
    expect(submitted).toEqual([['l']]);
  });

  test("a whole label is picked before the app's onBlur hears that a script moved focus", async () => {
    const atBlur = [];
    await typeIn('large', { onBlur: () => atBlur.push(sent()) });
    await run(() => screen.getByLabelText('Next').focus());
    expect(atBlur).toEqual([['l']]);
  });

  test.each([
    ['a part of a label', 'larg'],
    ['a label of two options', 'twin'],
    ['a label that fits two as well', 'us'],
    ["a disabled option's label", 'small'],
    ['text after Escape', 'large{Escape}'],
  ])('%s is dropped', async (_, keys) => {
    const { onChange } = await typeIn(keys, { disabledValues: ['s'] });
    await user.tab();
    expect([onChange.mock.calls, sent(), field().value]).toEqual([[], [], '']);
  });

  test('text outlasts a look at another window', async () => {
    await typeIn('la');
    lookAway();
    expect(field()).toHaveValue('la');
    await user.keyboard('r{Enter}');
    expect(sent()).toEqual(['l']);
  });

  test('a look at another window neither clears nor picks', async () => {
    const { onChange } = await typeIn('{End}x', { clearable: true, defaultValue: valueOf('s') });
    for (const value of ['', 'Large']) {
      fireEvent.input(field(), { target: { value }, inputType: 'insertText' });
      lookAway();
    }
    expect([onChange.mock.calls, sent()]).toEqual([[], ['s']]);
  });

  test('Clear, pressed as a screen reader does, leaves focus in the field, and is no blur', async () => {
    const onBlur = vi.fn();
    await typeIn('l', { clearable: true, defaultValue: valueOf('s'), onBlur });
    const clear = screen.getByRole('button', { name: 'Clear' });
    await run(() => clear.focus());
    await run(() => clear.click());
    expect(field()).toHaveFocus();
    expect([sent().filter(Boolean), field().value, onBlur.mock.calls]).toEqual([[], '', []]);
  });

  test("a phone's keyboard corrects nothing and has a key for Enter, unless the app says otherwise", () => {
    const hints = () => ['autocorrect', 'enterkeyhint'].map((name) => field().getAttribute(name));
    const { rerender } = render(<Control label="Size" options={['s']} />);
    expect(hints()).toEqual(['off', Control === Combobox ? 'done' : 'enter']);
    rerender(<Control label="Size" options={['s']} autoCorrect="on" enterKeyHint="go" />);
    expect(hints()).toEqual(['on', 'go']);
  });
});
