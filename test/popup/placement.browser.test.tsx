import { render, screen } from '@testing-library/react';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { cdp, userEvent } from 'vitest/browser';
import { Combobox, MultiCombobox } from 'union-kit';
import { addSheet, settle } from '../support/sheets';
import { emulateTouch, pointOn } from '../support/gestures';
import { engine, user } from '../support/user';

const numbers = (length) => Array.from({ length }, (_, index) => index + 1);
const input = () => screen.getByLabelText('Number');
const box = (element) => element.getBoundingClientRect();
const list = () => box(screen.getByRole('listbox'));
const active = () => document.getElementById(input().getAttribute('aria-activedescendant'));
const Numbers = (props) => (
  <Combobox label="Number" options={numbers(30)} style={{ width: 240 }} {...props} />
);

function inView(element) {
  const { x, y, height } = box(element);
  return [2, height - 2].every((offset) =>
    element.contains(document.elementFromPoint(x + 12, y + offset)),
  );
}

function side() {
  const field = box(input());
  if (Math.abs(list().left - field.left) > 1 || Math.abs(list().width - field.width) > 1)
    return 'astray';
  if (Math.abs(list().top - field.bottom - 4) < 6) return 'below';
  return Math.abs(field.top - list().bottom - 4) < 6 ? 'above' : 'astray';
}

const hasAnchors = CSS.supports('position-anchor', '--a');

describe.each(hasAnchors ? ['with', 'without'] : ['without'])('%s CSS anchors', (anchors) => {
  beforeEach(() => {
    addSheet();
    if (anchors === 'without') vi.spyOn(CSS, 'supports').mockReturnValue(false);
  });

  test.each(['ltr', 'rtl'])('the list is under the input (%s)', async (dir) => {
    render(
      <div dir={dir}>
        <Numbers />
      </div>,
    );
    await user.click(input());
    await expect.poll(side).toBe('below');
  });

  test.each([{ transform: 'translate(-50%, -50%)' }, { translate: '0 40px' }])(
    'it is under an input in a box with %j',
    async (style) => {
      render(
        <div style={{ position: 'fixed', top: '30%', left: '50%', ...style }}>
          <Numbers />
        </div>,
      );
      await user.click(input());
      await expect.poll(side).toBe('below');
    },
  );

  test('it flips where there is no room', async () => {
    render(<Numbers style={{ position: 'fixed', bottom: 10, left: 40 }} />);
    await user.click(input());
    await expect.poll(side).toBe('above');
  });

  test('it flips when a scroll takes its room away, and back', async () => {
    const { container } = render(
      <div style={{ position: 'fixed', inset: 0, overflow: 'auto' }}>
        <div style={{ padding: `${innerHeight - 100}px 0 ${innerHeight}px` }}>
          <Numbers />
        </div>
      </div>,
    );
    container.firstChild.scrollTop = innerHeight - 200;
    await user.click(input());
    await expect.poll(side).toBe('below');
    container.firstChild.scrollTop = 0;
    await expect.poll(side).toBe('above');
    container.firstChild.scrollTop = innerHeight - 200;
    await expect.poll(side).toBe('below');
  });

  test('it makes way for a further line of chips', async () => {
    const page = (count) => (
      <MultiCombobox
        label="Number"
        options={numbers(30)}
        value={numbers(count)}
        onChange={() => {}}
        style={{ width: 240 }}
      />
    );
    const { rerender } = render(page(1));
    await user.click(input());
    await settle();
    rerender(page(12));
    const gap = () => Math.round(list().top - box(input().parentElement).bottom);
    await expect.poll(gap).toBeGreaterThanOrEqual(0);
    expect(gap()).toBeLessThan(10);
  });

  test('a class may animate it', async () => {
    render(
      <>
        <style>{'@keyframes fade { from { opacity: 0 } } .fade { animation: fade 0.1s }'}</style>
        <Numbers classNames={{ list: 'fade' }} />
      </>,
    );
    await user.click(input());
    await expect.poll(() => getComputedStyle(screen.getByRole('listbox')).opacity).toBe('1');
    expect(side()).toBe('below');
  });

  test('it is not clipped by a scrolled box, and follows its scrolling', async () => {
    const { container } = render(
      <div style={{ height: 140, overflow: 'auto' }}>
        <div style={{ padding: '60px 0 400px' }}>
          <Numbers />
        </div>
      </div>,
    );
    await user.click(input());
    container.firstChild.scrollTop = 40;
    await expect.poll(side).toBe('below');
    await expect.poll(() => inView(screen.getByRole('option', { name: '6' }))).toBe(true);
  });

  test('in a modal dialog it can be clicked, and the first Escape closes only the list', async () => {
    render(
      <dialog style={{ marginTop: 0, overflow: 'hidden', scale: 1 }}>
        <Numbers />
      </dialog>,
    );
    const dialog = document.querySelector('dialog');
    dialog.showModal();
    await user.click(input());
    await user.click(screen.getByRole('option', { name: '6' }));
    expect(input()).toHaveValue('6');
    await user.keyboard('{ArrowDown}{Escape}');
    expect([screen.queryByRole('listbox'), dialog.open]).toEqual([null, true]);
    await user.keyboard('{Escape}');
    await expect.poll(() => dialog.open).toBe(false);
  });
});

test.each([150, 10_000])(
  'of %i options, the chosen one opens in view, and so do the ones moved to',
  async (count) => {
    addSheet();
    const labels = (n) => ({
      label: `No. ${n}`,
      group: `From ${n - (n % 50)}`,
      description: n % 3 ? undefined : 'By three',
    });
    render(<Numbers options={numbers(count)} labels={labels} defaultValue={count * 0.9} />);
    const seen = () =>
      active() && inView(active()) && Number(active().getAttribute('aria-posinset'));
    await user.click(input());
    await expect.poll(seen).toBe(count * 0.9);
    await user.keyboard('{PageDown}');
    await expect.poll(seen).toBe(count * 0.9 + 10);
    await user.keyboard('n{ArrowUp}');
    await expect.poll(seen).toBe(count);
    expect(scrollY).toBe(0);
  },
);

test.each([150, 10_000])(
  'a render of the parent leaves a list of %i scrolled where it is',
  async (count) => {
    addSheet();
    const page = () => (
      <Numbers
        options={numbers(count)}
        filter={() => true}
        labels={(n) => ({ label: `${n}`, icon: <i /> })}
      />
    );
    const { rerender } = render(page());
    await user.click(input());
    await user.keyboard('1');
    await settle();
    screen.getByRole('listbox').scrollTop = 1000;
    await settle();
    rerender(page());
    await settle();
    await settle();
    expect(screen.getByRole('listbox').scrollTop).toBeGreaterThan(500);
  },
);

describe.each([150, 10_000])('in a list of %i', (count) => {
  // A browser sends its own pointer events a while after a scroll.
  const rest = () => new Promise((resolve) => setTimeout(resolve, 500));
  beforeEach(() => void addSheet());

  test('text that leaves the same results brings the active option back into view', async () => {
    render(<Numbers options={numbers(count)} labels={(n) => `Item ${n}`} />);
    await user.click(input());
    await user.keyboard('i');
    await rest();
    screen.getByRole('listbox').scrollTop = 1000;
    await settle();
    expect(inView(active())).toBe(false);
    await user.keyboard('t');
    await expect.poll(() => inView(active())).toBe(true);
  });

  test('a pointer that moves makes an option active, and one at rest does not', async () => {
    render(<Numbers options={numbers(count)} />);
    await user.click(input());
    await rest();
    await userEvent.hover(screen.getByRole('option', { name: '2' }));
    await userEvent.hover(screen.getByRole('option', { name: '3' }));
    await expect.poll(() => active()?.textContent).toBe('3');
    await user.keyboard('{PageDown}{PageDown}');
    await rest();
    await user.keyboard('{Enter}');
    expect(input()).toHaveValue('23');
  });

  test('a row that moves keeps its list open, in place and at the active option', async () => {
    const rows = [<Numbers key="ours" options={numbers(count)} />, <p key="other">Other</p>];
    const { rerender } = render(<div>{rows}</div>);
    await user.click(input());
    await user.keyboard('1{PageDown}{PageDown}');
    const before = active().textContent;
    rerender(<div>{rows.toReversed()}</div>);
    await expect.poll(() => active() && inView(active()) && side()).toBe('below');
    expect([input().value, active().textContent]).toEqual(['1', before]);
  });
});

test('without the sheet, the list is by its input and the active option is marked', async () => {
  render(<Numbers />);
  await user.click(input());
  await user.keyboard('{ArrowDown}');
  await expect.poll(side).toBe('below');
  expect(getComputedStyle(active()).outlineStyle).toBe('solid');
});

// Only Chromium lets a test drive a real IME or a touch screen.
describe.runIf(engine === 'chromium')('in Chromium', () => {
  test('a click on an option ends a real composition', async () => {
    const onChange = vi.fn();
    render(<Numbers onChange={onChange} />);
    await user.click(input());
    await cdp().send('Input.imeSetComposition', { text: '2', selectionStart: 1, selectionEnd: 1 });
    await expect.poll(() => input().value).toBe('2');
    await user.click(screen.getByRole('option', { name: '21' }));
    await user.tab();
    expect([input().value, onChange.mock.calls]).toEqual(['21', [[21]]]);
  });

  test('a tap opens it, and a tap picks', async () => {
    addSheet();
    await emulateTouch();
    const tap = async (element) => {
      const touchPoints = [pointOn(element)];
      await cdp().send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
      await cdp().send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    };
    render(<Numbers />);
    await tap(input());
    const option = await screen.findByRole('option', { name: '3' });
    expect(box(option).height).toBeGreaterThanOrEqual(44);
    await tap(option);
    await expect.poll(() => input().value).toBe('3');
  });
});
