import { render, screen } from '@testing-library/react';
import { beforeEach, expect, test } from 'vitest';
import { JobTabs, panels, tab } from '../components/Tabs/jobTabs';
import { contrast } from '../support/contrast';
import { emulateMedia } from '../support/gestures';
import { addSheet, looksOf, settle } from '../support/sheets';
import { engine, user } from '../support/user';

const slides = CSS.supports('anchor-scope', '--a');

beforeEach(() => void addSheet());

const markOf = (element) =>
  slides
    ? getComputedStyle(element.parentElement, '::before')
    : getComputedStyle(element, '::after');

async function expectMarkOn(name) {
  await settle();
  const chosen = tab(name);
  if (!slides) {
    const marked = [...chosen.parentElement.children].filter(
      (each) => markOf(each).content !== 'none',
    );
    expect(marked).toEqual([chosen]);
    return;
  }
  const { left, top, width, height } = markOf(chosen);
  const box = [chosen.offsetLeft, chosen.offsetTop, chosen.offsetWidth, chosen.offsetHeight];
  [left, top, width, height].forEach((length, index) => {
    expect(Math.abs(parseFloat(length) - box[index])).toBeLessThanOrEqual(1);
  });
}

test.each([
  ['left to right', {}],
  ['right to left', { dir: 'rtl' }],
  ['in a column', { orientation: 'vertical' }],
])('the mark is on the chosen tab %s, and nothing shifts', async (_, props) => {
  const { container } = render(<JobTabs panels={panels} counts={{ failed: 3 }} {...props} />);
  await expectMarkOn('Queued');
  const boxes = () => looksOf(container).map(({ box }) => box);
  const before = boxes();
  await user.click(tab(/^Failed/));
  await expectMarkOn(/^Failed/);
  expect(boxes()).toEqual(before);
});

test.each(['ltr', 'rtl'])('the mark is on a tab that had to scroll into view (%s)', async (dir) => {
  render(<JobTabs dir={dir} value="done" style={{ width: 150 }} />);
  await expectMarkOn('Done');
  // A mark that is out of place makes the list longer than its tabs.
  const excess = screen.getByRole('tablist').scrollWidth - tab('Done').parentElement.offsetWidth;
  expect(excess).toBeLessThanOrEqual(1);
});

test('nested tabs each have their own mark, which comes and goes with the value', async () => {
  const page = (value) => (
    <JobTabs value={value}>
      <JobTabs options={['A', 'B']} value="B" />
    </JobTabs>
  );
  const { rerender } = render(page('running'));
  await expectMarkOn('Running');
  rerender(page('archived'));
  await expectMarkOn('B');
  expect(markOf(tab('Running')).content).toBe('none');
  rerender(page('done'));
  await expectMarkOn('Done');
});

test("a panel keeps the page's own text", () => {
  render(
    <div style={{ color: 'rgb(1, 2, 3)', fontSize: 19 }}>
      <JobTabs panels={panels} size="sm" />
    </div>,
  );
  expect(getComputedStyle(screen.getByRole('tabpanel'))).toMatchObject({
    color: 'rgb(1, 2, 3)',
    fontSize: '19px',
  });
});

test.runIf(engine === 'chromium')('the mark slides, unless motion is reduced', async () => {
  const { rerender } = render(<JobTabs value="queued" />);
  const moving = async (value) => {
    await settle();
    rerender(<JobTabs value={value} />);
    return document.getAnimations().map((animation) => animation.transitionProperty);
  };
  expect(await moving('failed')).toContain('left');
  await emulateMedia('prefers-reduced-motion', 'reduce');
  expect(await moving('done')).toEqual([]);
});

test.runIf(engine === 'chromium')(
  'forced colours keep the mark, and disabled tabs apart',
  async () => {
    await emulateMedia('forced-colors', 'active');
    render(<JobTabs disabledValues={['done']} style={{ background: 'Canvas' }} />);
    await settle();
    const page = getComputedStyle(document.querySelector('.union-tabs')).backgroundColor;
    expect(markOf(tab('Queued')).borderBottomWidth).toBe('2px');
    expect(contrast(markOf(tab('Queued')).borderBottomColor, page)).toBeGreaterThanOrEqual(3);
    expect(getComputedStyle(tab('Done')).color).not.toBe(getComputedStyle(tab('Failed')).color);
  },
);
