import { render, screen } from '@testing-library/react';
import { createPortal } from 'react-dom';
import { beforeEach, expect, onTestFinished, vi } from 'vitest';
import { watchConsole } from '../../support/console';
import { addSheet } from '../../support/sheets';
import { run, user } from '../../support/user';
import { forEachControl } from './controls';

watchConsole();
beforeEach(() => void addSheet());

/** Listens as early as a dialog can, and gives the list of the Escapes that it has heard. */
function listenForEscape(prevents) {
  const heard = [];
  function hear(event) {
    if (event.key !== 'Escape') return;
    heard.push(event.type);
    if (prevents) event.preventDefault();
  }
  for (const type of ['keydown', 'keyup']) {
    addEventListener(type, hear, true);
    onTestFinished(() => removeEventListener(type, hear, true));
  }
  return heard;
}

forEachControl(({ test, Field, field, value, list, chips }) => {
  for (const prevents of [false, true]) {
    test(`Escape closes any list unheard, and the next is the page's (prevented: ${prevents})`, async () => {
      const heard = listenForEscape(prevents);
      render(<Field />);
      await run(() => field().focus());
      if (list) {
        await user.click(field());
        expect(list.isOpen(field())).toBe(true);
        await user.keyboard('{Escape}');
        expect([list.isOpen(field()), heard]).toEqual([false, []]);
      }
      await user.keyboard('{Escape}');
      expect(heard).toEqual(['keydown', 'keyup']);
    });
  }

  if (!list) return;

  test('the same holds in a shadow root', async () => {
    const heard = listenForEscape();
    const shadow = render(<div />).container.firstChild.attachShadow({ mode: 'open' });
    shadow.append(addSheet().cloneNode(true));
    render(createPortal(<Field id="size" />, shadow));
    const control = shadow.getElementById('size');
    await run(() => control.focus());
    await user.keyboard('{ArrowDown}');
    expect(list.isOpen(control)).toBe(true);
    await user.keyboard('{Escape}');
    expect([list.isOpen(control), heard]).toEqual([false, []]);
  });

  test('an outside press that takes no focus closes the list, and reaches what was pressed', async () => {
    const onClick = vi.fn();
    render(
      <div role="dialog" aria-label="Editor">
        <button onMouseDown={(event) => event.preventDefault()} onClick={onClick}>
          Bold
        </button>
        <Field />
      </div>,
    );
    await user.click(field());
    await user.click(screen.getByText('Bold'));
    expect([list.isOpen(field()), onClick.mock.calls.length]).toEqual([false, 1]);
  });

  test("a press on a native dialog's backdrop closes the list alone, and the next the dialog", async () => {
    const closeOnBackdrop = ({ target, currentTarget }) =>
      target === currentTarget && target.close();
    render(
      // eslint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/no-noninteractive-element-interactions
      <dialog closedby="any" onClick={closeOnBackdrop} style={{ width: 240 }}>
        <Field />
      </dialog>,
    );
    const dialog = document.querySelector('dialog');
    dialog.showModal();
    await user.click(field());
    await user.clickAt(5, 5);
    expect([list.isOpen(field()), dialog.open]).toEqual([false, true]);
    expect(field()).toHaveFocus();
    await user.clickAt(5, 5);
    expect(dialog.open).toBe(false);
  });

  for (const [where, role] of Object.entries({
    'inside the role': 'dialog',
    'with no role': undefined,
  })) {
    test(`so does one on a backdrop ${where}`, async () => {
      const onClose = vi.fn();
      render(
        <div role={role}>
          <div role="presentation" style={{ position: 'fixed', inset: 0 }} onClick={onClose} />
          <Field style={{ position: 'fixed', top: 100, width: 240 }} />
        </div>,
      );
      await user.click(field());
      await user.clickAt(5, 5);
      expect([list.isOpen(field()), onClose.mock.calls]).toEqual([false, []]);
      await user.clickAt(5, 5);
      expect(onClose).toHaveBeenCalledOnce();
    });
  }

  test('in a dialog in a closed shadow root, a press on an option picks it', async () => {
    const onChange = vi.fn();
    const shadow = render(<div />).container.firstChild.attachShadow({ mode: 'closed' });
    shadow.append(addSheet().cloneNode(true));
    const dialog = (
      <div role="dialog" aria-label="Order">
        <Field id="size" onChange={onChange} />
      </div>
    );
    render(createPortal(dialog, shadow));
    for (const selector of ['#size', 'option[value=m]:not(:empty), [role=option]:nth-child(2)']) {
      const { x, y } = shadow.querySelector(selector).getBoundingClientRect();
      await user.clickAt(x + 20, y + 10);
    }
    expect(onChange.mock.calls).toEqual([[value('m')]]);
  });

  test("the page hears all of the app's own elements that have the kit's classes", async () => {
    const heard = [];
    const hear = ({ type }) => heard.push(type);
    const { container } = render(
      <>
        <Field />
        <input className="union-select" aria-label="Own" />
        <p className="union-listbox" onPointerDown={hear}>
          Own list
        </p>
        <select className="union-select" aria-label="Own select" onKeyDown={hear}>
          <option>Own option</option>
        </select>
      </>,
    );
    container.addEventListener('change', hear);
    await user.click(screen.getByLabelText('Own'));
    await user.keyboard('x');
    await user.click(screen.getByText('Own list'));
    expect(heard.splice(0)).toEqual(['pointerdown', 'change']);
    if (!CSS.supports('appearance', 'base-select')) return;
    await user.click(screen.getByLabelText('Own select'));
    await user.keyboard('{Escape}');
    expect(heard).toEqual(['keydown']);
  });

  if (list.isOwn)
    test("handlers in renderOption run, and a drawer's do not", async () => {
      const [inRow, inDrawer] = [vi.fn(), vi.fn()];
      render(
        <div onPointerDown={inDrawer}>
          <Field renderOption={({ label }) => <b onPointerDown={inRow}>{label}</b>} />
        </div>,
      );
      await user.click(field());
      inDrawer.mockClear();
      await user.click(screen.getByText('Medium'));
      expect([inRow.mock.calls.length, inDrawer.mock.calls.length]).toEqual([1, 0]);
    });

  test('a drawer or a scroll lock hears no gesture that begins in the list', async () => {
    const types = ['pointerdown', 'touchstart', 'touchmove', 'wheel'];
    const heard = [];
    const hear = ({ type }) => heard.push(type);
    const gestureOn = (element) => {
      for (const type of types) element.dispatchEvent(new Event(type, { bubbles: true }));
    };
    render(<Field />);
    await user.click(field());
    for (const type of types) {
      addEventListener(type, hear, true);
      onTestFinished(() => removeEventListener(type, hear, true));
    }
    gestureOn(screen.getByRole('option', { name: 'Medium' }));
    expect(heard).toEqual([]);
    gestureOn(document.body);
    expect(heard).toEqual(types);
  });

  test('opening, moving, picking and leaving an open list are one focus and one blur', async () => {
    const [onChange, seen] = [vi.fn(), []];
    const log = ({ type, target }) => seen.push([type, target]);
    render(
      <>
        <input aria-label="Above" />
        <Field defaultValue={value('s')} onFocus={log} onBlur={log} onChange={onChange} />
      </>,
    );
    await user.click(field());
    await user.keyboard(chips ? '{ArrowUp}{Enter}' : '{ArrowDown}{ArrowDown}{Enter}');
    if (!chips) await user.click(field());
    await user.click(screen.getByRole('option', { name: 'Medium' }));
    if (!chips) await user.click(field());
    expect(seen).toEqual([['focus', field()]]);
    await user.click(screen.getByLabelText('Above'));
    expect(seen.slice(1)).toEqual([['blur', field()]]);
    expect(onChange.mock.calls).toEqual([[value('s', 'l')], [value('s', 'l', 'm')]]);
  });
});
