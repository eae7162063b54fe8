import { fireEvent, screen, waitFor } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { MultiPicker, Picker } from 'union-kit';
import { active, field, isOpen, rows, sent, typed } from '../../search/lists';
import { watchConsole } from '../../support/console';
import { user } from '../../support/user';
import { renderSizes } from './sizes';

watchConsole();

/** A word's keys in one go: a driver's may come further apart than the pause that ends a word. */
function typeQuickly(text) {
  for (const key of text) fireEvent.keyDown(field(), { key });
}

describe.each([
  ['Picker', Picker, (member) => member],
  ['MultiPicker', MultiPicker, (member) => [member]],
])('%s', (_, Control, value) => {
  for (const searchable of [false, true]) {
    describe(searchable ? 'with a search box' : 'with none', () => {
      test('each opening key shows the choice, and Escape changes nothing', async () => {
        const onSubmit = vi.fn();
        const props = { searchable, defaultValue: value('Large') };
        const { changes } = await renderSizes(Control, props, { onSubmit });
        for (const key of ['{Enter}', ' ', '{ArrowUp}', '{ArrowDown}']) {
          await user.keyboard(key);
          expect(active()).toBe('Large');
          expect(searchable ? screen.getByRole('searchbox') : field()).toHaveFocus();
          await user.keyboard('{ArrowDown}{Escape}');
          expect([isOpen(), document.activeElement]).toEqual([false, field()]);
        }
        expect([changes(), onSubmit.mock.calls]).toEqual([[], []]);
      });

      test('Home and End move, and Space picks', async () => {
        const { changes } = await renderSizes(Control, { searchable, disabledValues: ['Small'] });
        await user.keyboard('{Enter}{End}');
        expect(active()).toBe('Long sleeve');
        await user.keyboard('{Home} ');
        expect([changes(), isOpen()]).toEqual([[value('Medium')], Control === MultiPicker]);
      });

      test('Tab closes it, changes nothing and moves on, either way', async () => {
        const onBlur = vi.fn();
        const { changes } = await renderSizes(Control, { searchable, onBlur });
        for (const [shift, next] of [
          [false, 'After'],
          [true, 'Before'],
        ]) {
          await user.click(field());
          await user.keyboard('small');
          await user.tab({ shift });
          await waitFor(() => expect(isOpen()).toBe(false));
          expect(screen.getByLabelText(next)).toHaveFocus();
        }
        expect([changes(), onBlur.mock.calls.length]).toEqual([[], 2]);
      });
    });
  }

  test('typing opens it and jumps, and a Space in a word picks nothing', async () => {
    const { changes } = await renderSizes(Control);
    typeQuickly('long s');
    expect([active(), changes()]).toEqual(['Long sleeve', []]);
    await user.keyboard('{Enter}');
    expect(changes()).toEqual([value('Long sleeve')]);
  });

  test('one letter goes through the enabled options that start with it, from the choice', async () => {
    await renderSizes(Control, { defaultValue: value('Large'), disabledValues: ['Long'] });
    const visited = [...'lLl'].map((key) => (typeQuickly(key), active()));
    expect(visited).toEqual(['Long sleeve', 'Large', 'Long sleeve']);
  });

  test('a shortcut opens nothing, and a held Enter picks nothing', async () => {
    const { changes } = await renderSizes(Control);
    for (const held of ['ctrlKey', 'metaKey', 'altKey']) {
      fireEvent.keyDown(field(), { key: 's', [held]: true });
    }
    expect(isOpen()).toBe(false);
    fireEvent.keyDown(field(), { key: 'Enter' });
    fireEvent.keyDown(field(), { key: 'Enter', repeat: true });
    expect([isOpen(), changes()]).toEqual([true, []]);
  });

  test('typing on a searchable one searches from the first letter, unheard by the form', async () => {
    const heard = [];
    const hear = ({ type }) => heard.push(type);
    await renderSizes(
      Control,
      { searchable: true },
      { onInput: hear, onChange: hear, onBlur: hear },
    );
    await user.keyboard('long sl');
    expect([typed(), rows(), heard]).toEqual(['long sl', ['Long sleeve'], []]);
    await user.keyboard('{Enter}');
    expect([sent(), heard]).toEqual([['Long sleeve'], ['input', 'change']]);
  });

  test("an IME's Enter picks nothing", async () => {
    const { changes } = await renderSizes(Control, { searchable: true });
    await user.keyboard('s');
    fireEvent.keyDown(screen.getByRole('searchbox'), { key: 'Enter', isComposing: true });
    expect([isOpen(), changes()]).toEqual([true, []]);
  });

  test('a failure has a retry, which Tab reaches and which gives focus back', async () => {
    const refetch = vi.fn();
    const state = { status: 'error', message: 'Down', refetch };
    const { update } = await renderSizes(Control, { options: [], state, searchable: true });
    await user.keyboard('{Enter}');
    expect(screen.getByRole('alert')).toHaveTextContent('Down');
    await user.tab();
    await user.keyboard('{Enter}');
    expect(refetch).toHaveBeenCalledOnce();
    update({ state: { status: 'loading' } });
    expect(screen.getByRole('searchbox')).toHaveFocus();
  });
});
