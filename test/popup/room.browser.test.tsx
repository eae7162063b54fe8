import { fireEvent, render, screen, within } from '@testing-library/react';
import { createPortal } from 'react-dom';
import { beforeEach, describe, expect, inject, onTestFinished, test, vi } from 'vitest';
import { Combobox, MultiCombobox } from 'union-kit';
import { watchConsole } from '../support/console';
import { addSheet } from '../support/sheets';
import { run, user } from '../support/user';

watchConsole();

const numbers = (length) => Array.from({ length }, (_, index) => index + 1);
const box = (element) => element.getBoundingClientRect();
const isInside = (inner, outer) => inner.top >= outer.top - 1 && inner.bottom <= outer.bottom + 1;
const Numbers = ({ as: Control = Combobox, top, ...props }) => (
  <Control
    label="Number"
    options={numbers(30)}
    style={{ position: 'fixed', top, width: 240 }}
    {...props}
  />
);

/** Waits until the list and its active row are wholly between these edges. */
function expectInSight(page, top, bottom) {
  return vi.waitFor(() => {
    const list = box(page.querySelector('[role=listbox]'));
    const row = box(page.querySelector('[data-active]'));
    const seen = [isInside(list, { top, bottom }), isInside(row, list)];
    expect(seen, `The list is from ${list.top} to ${list.bottom}`).toEqual([true, true]);
  }, 10_000);
}

/** No driver can raise a phone's keyboard, so this shrinks the visual viewport as one does. */
function raiseKeyboard(height, offsetTop = 0) {
  for (const [name, value] of Object.entries({ height, offsetTop })) {
    Object.defineProperty(visualViewport, name, { value, configurable: true });
    onTestFinished(() => delete visualViewport[name]);
  }
  return run(() => visualViewport.dispatchEvent(new Event('resize')));
}

async function openFrame(height) {
  const srcDoc = `<!doctype html><style>${inject('builtSheet')}</style>`;
  const frame = Object.assign(document.createElement('iframe'), { srcdoc: srcDoc, height });
  onTestFinished(() => frame.remove());
  await new Promise((resolve) =>
    document.body.appendChild(frame).addEventListener('load', resolve),
  );
  return frame.contentDocument;
}

const hasAnchors = CSS.supports('position-anchor', '--a');

describe.each(hasAnchors ? ['with', 'without'] : ['without'])('%s CSS anchors', (anchors) => {
  beforeEach(() => {
    addSheet();
    if (anchors === 'without') vi.spyOn(CSS, 'supports').mockReturnValue(false);
  });

  test.each([
    ['in the middle of what is left', 180, 0, 30],
    ['just over it', 370, 0, 10_000],
    ['under it', 560, 0, 30],
    ['in a view that has been panned', 380, 200, 30],
  ])('a keyboard hides none of the list of a field %s', async (_, top, offsetTop, count) => {
    render(<Numbers top={top} options={numbers(count)} defaultValue={20} />);
    await user.click(screen.getByLabelText('Number'));
    const whole = box(screen.getByRole('listbox')).height;
    await raiseKeyboard(440, offsetTop);
    await expectInSight(document, offsetTop, offsetTop + 440);
    await user.keyboard('{PageDown}');
    await expectInSight(document, offsetTop, offsetTop + 440);
    await raiseKeyboard(innerHeight);
    expect(box(screen.getByRole('listbox')).height).toBe(whole);
  });

  test.each([
    ['low in a frame of 300 px', 300, { top: 200 }],
    ['in the middle of one', 300, { top: 110 }],
    [
      'with five chips in 230 px',
      230,
      { top: 60, as: MultiCombobox, labels: (n) => `A long label ${n}`, defaultValue: numbers(5) },
    ],
    ['that fills its window', 90, { top: 0 }],
  ])('the list of a field %s is all in its own window', async (_, height, props) => {
    const page = await openFrame(height);
    render(createPortal(<Numbers {...props} />, page.body));
    for (const key of ['ArrowDown', 'PageDown', 'ArrowUp', 'PageUp', 'ArrowUp']) {
      fireEvent.keyDown(within(page.body).getByRole('combobox'), { key });
      await expectInSight(page, 0, height);
    }
  });
});

test.each([
  [100, 'append'],
  [500, 'prepend'],
  [100, undefined],
])("a class's max-height of %i px wins (the kit's sheet: %s)", async (height, where) => {
  addSheet(`.own { max-height: ${height}px }`);
  if (where) addSheet(undefined, where);
  render(<Numbers top={0} classNames={{ list: 'own' }} />);
  await user.click(screen.getByLabelText('Number'));
  expect(box(screen.getByRole('listbox')).height).toBe(height);
});

test('without the sheet, the list still has a greatest height', async () => {
  render(<Numbers top={0} options={numbers(100)} />);
  await user.click(screen.getByLabelText('Number'));
  expect(box(screen.getByRole('listbox')).height).toBeCloseTo(Math.min(320, innerHeight * 0.45), 0);
});
