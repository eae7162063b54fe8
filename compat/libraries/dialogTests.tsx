import { render, screen } from '@testing-library/react';
import { useState } from 'react';
import { beforeEach, expect, vi } from 'vitest';
import { forEachControl } from '../../test/field/conformance/controls';
import { addSheet, settle } from '../../test/support/sheets';
import { dragFinger, emulateTouch, tap, turnWheel } from '../../test/support/gestures';
import { engine, run, user } from '../../test/support/user';

const sixty = Array.from({ length: 60 }, (_, index) => index + 1);

/** Declares, for each control, what has to hold inside a modal dialog. */
export function testInDialog(Dialog) {
  beforeEach(() => void addSheet());

  /** Gives the dialog's `onClose`, which leaves it open. */
  async function openWith(children) {
    const onClose = vi.fn();
    function Page() {
      const [open, setOpen] = useState(false);
      return (
        <>
          <button onClick={() => setOpen(true)}>Open</button>
          <Dialog open={open} onClose={onClose}>
            <form>{children}</form>
          </Dialog>
        </>
      );
    }
    render(<Page />);
    await user.click(screen.getByText('Open'));
    await expect
      .poll(() => screen.getByRole('dialog').closest('body > *').contains(document.activeElement))
      .toBe(true);
    await settle();
    return onClose;
  }

  forEachControl(({ test, Field, field, pick, value, expectSize, list, chips, focusTarget }) => {
    test('Escape closes its list, if it has one, and only the next closes the dialog', async () => {
      const onClose = await openWith(<Field />);
      await run(() => field().focus());
      if (list) {
        await user.click(field());
        expect(list.isOpen(field())).toBe(true);
        await user.keyboard('{Escape}');
        expect([list.isOpen(field()), onClose.mock.calls]).toEqual([false, []]);
        expect(field()).toHaveFocus();
      }
      await user.keyboard('{Escape}');
      expect(onClose).toHaveBeenCalledOnce();
    });

    test('a pick leaves the dialog open and focus on the control, and Tab goes on', async () => {
      const onBlur = vi.fn();
      const onClose = await openWith(
        <>
          <Field onBlur={onBlur} />
          <input aria-label="Next" />
        </>,
      );
      await run(() => field().focus());
      if (list) {
        await user.click(field());
        await user.click(screen.getByRole('option', { name: 'Large' }));
      } else {
        await pick('Large');
      }
      expectSize('l');
      expect([onClose.mock.calls, onBlur.mock.calls]).toEqual([[], []]);
      await run(() => field().focus());
      expect(focusTarget(field(), 'Large')).toHaveFocus();
      await user.tab();
      expect(screen.getByLabelText('Next')).toHaveFocus();
      expect(onBlur).toHaveBeenCalledOnce();
    });

    if (!list) return;

    test('as the only field, keys move in its list and pick, and Tab stays in the dialog', async () => {
      const onClose = await openWith(<Field defaultValue={value('s')} />);
      await user.click(field());
      await user.keyboard(chips ? '{ArrowUp}{Enter}{Escape}' : '{ArrowDown}{ArrowDown}{Enter}');
      expectSize('s', 'l');
      expect(field()).toHaveFocus();
      await user.click(field());
      await user.tab();
      expect(screen.getByRole('dialog').closest('body > *')).toContainElement(
        document.activeElement,
      );
      expect(onClose).not.toHaveBeenCalled();
    });

    test('a press on the backdrop closes its list alone, and the next closes the dialog', async () => {
      const onClose = await openWith(<Field />);
      await user.click(field());
      await user.clickAt(5, 5);
      expect([list.isOpen(field()), onClose.mock.calls]).toEqual([false, []]);
      expect(field()).toHaveFocus();
      await user.clickAt(5, 5);
      expect(onClose).toHaveBeenCalledOnce();
    });

    test('a press inside the dialog closes its list, and reaches what was pressed', async () => {
      const onClose = await openWith(
        <>
          <input type="checkbox" aria-label="Gift" />
          <Field />
        </>,
      );
      await user.click(field());
      await user.click(screen.getByLabelText('Gift'));
      expect(screen.getByLabelText('Gift')).toBeChecked();
      expect([list.isOpen(field()), onClose.mock.calls]).toEqual([false, []]);
    });

    // Only Chromium lets a test turn a real wheel or drag a finger.
    if (engine !== 'chromium') return;

    test('a tap on the backdrop closes its list alone, and the next closes the dialog', async () => {
      await emulateTouch();
      const onClose = await openWith(<Field />);
      await user.click(field());
      await tap(null, 5, 5);
      await expect.poll(() => list.isOpen(field())).toBe(false);
      await settle();
      expect(onClose).not.toHaveBeenCalled();
      await tap(null, 5, 5);
      await expect.poll(() => onClose).toHaveBeenCalledOnce();
    });

    for (const [how, scroll] of Object.entries({ wheel: turnWheel, finger: dragFinger })) {
      test(`as the only field, its list of 60 scrolls by ${how}`, async () => {
        if (how === 'finger') await emulateTouch();
        const onClose = await openWith(<Field options={sixty} />);
        await user.click(field());
        const row = screen.getByRole('option', { name: '5' });
        const top = () => row.getBoundingClientRect().top;
        const before = top();
        await scroll(row, 120);
        await expect.poll(() => before - top()).toBeGreaterThan(50);
        expect([list.isOpen(field()), onClose.mock.calls]).toEqual([true, []]);
      });
    }
  });
}
