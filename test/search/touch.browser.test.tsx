import { render, screen } from '@testing-library/react';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { Combobox, MultiCombobox } from 'union-kit';
import { dragFinger, emulateTouch, tap } from '../support/gestures';
import { addSheet, settle } from '../support/sheets';
import { engine } from '../support/user';

const Size = { Small: 's', Large: 'l' };
const field = () => screen.getByRole('combobox');

// Only Chromium lets a test use a touch screen.
describe.runIf(engine === 'chromium')('on a touch screen', () => {
  beforeEach(async () => {
    addSheet();
    await emulateTouch();
  });

  test.each([
    ['Clear', null, Combobox, 's'],
    ['Clear', [], MultiCombobox, ['s']],
    ['Remove Small', ['l'], MultiCombobox, ['s', 'l']],
  ])('a tap on %s gives %j, and raises no keyboard', async (name, value, Control, defaultValue) => {
    const [onChange, onFocus] = [vi.fn(), vi.fn()];
    render(
      <Control label="Size" options={Size} clearable {...{ defaultValue, onChange, onFocus }} />,
    );
    await tap(screen.getByRole('button', { name }));
    await expect.poll(() => onChange.mock.calls).toEqual([[value]]);
    await settle();
    expect([onFocus.mock.calls, document.activeElement]).toEqual([[], document.body]);
  });

  test('a drag on the page leaves a list open, and a tap that takes no focus closes it', async () => {
    render(
      <div style={{ height: 400, overflow: 'auto' }}>
        <button style={{ height: 200 }} onMouseDown={(event) => event.preventDefault()}>
          Bold
        </button>
        <Combobox label="Size" options={Size} style={{ marginBottom: 400 }} />
      </div>,
    );
    await tap(field());
    await screen.findByRole('listbox');
    await dragFinger(screen.getByText('Bold'), 20);
    await settle();
    expect(field()).toHaveAttribute('aria-expanded', 'true');
    await tap(screen.getByText('Bold'));
    await expect.poll(() => screen.queryByRole('listbox')).toBeNull();
  });
});
