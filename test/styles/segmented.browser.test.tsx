import { render, screen } from '@testing-library/react';
import { beforeEach, expect, test } from 'vitest';
import { SegmentedControl } from 'union-kit';
import { addSheet, looksOf, settle } from '../support/sheets';
import { user } from '../support/user';

const slides = CSS.supports('anchor-scope', '--a');
const Sizes = (props) => (
  <SegmentedControl
    label="Size"
    options={['S', 'Medium', 'Very large']}
    defaultValue="Medium"
    {...props}
  />
);

beforeEach(() => void addSheet());

async function expectHighlightOn(name) {
  await settle();
  const segment = screen.getByLabelText(name).parentElement;
  if (!slides) {
    const lit = [...segment.parentElement.children].filter(
      (each) => getComputedStyle(each).boxShadow !== 'none',
    );
    expect(lit).toEqual([segment]);
    return;
  }
  const { left, top, width, height } = getComputedStyle(segment.parentElement, '::before');
  const box = [segment.offsetLeft, segment.offsetTop, segment.offsetWidth, segment.offsetHeight];
  [left, top, width, height].forEach((length, index) => {
    expect(Math.abs(parseFloat(length) - box[index])).toBeLessThanOrEqual(1);
  });
}

test.each([
  ['left to right', {}],
  ['right to left', { dir: 'rtl' }],
  ['vertical', { orientation: 'vertical' }],
  ['at full width', { fullWidth: true }],
  ['wrapped', { style: { width: 130 } }],
])('the highlight covers the checked segment %s, and nothing moves', async (_, props) => {
  const { container } = render(<Sizes {...props} />);
  await expectHighlightOn('Medium');
  const boxes = () => looksOf(container).map(({ box }) => box);
  const before = boxes();
  await user.click(screen.getByLabelText('Very large'));
  await expectHighlightOn('Very large');
  expect(boxes()).toEqual(before);
});

test('the highlight is right after mounting hidden, while scaled, and after options change', async () => {
  const { rerender } = render(
    <div hidden>
      <Sizes />
    </div>,
  );
  rerender(
    <div style={{ scale: 0.5 }}>
      <Sizes />
    </div>,
  );
  await expectHighlightOn('Medium');
  rerender(
    <div>
      <Sizes options={['Tiny', 'S', 'Medium']} />
    </div>,
  );
  await expectHighlightOn('Medium');
});

test('two controls each have their own highlight', async () => {
  render(
    <>
      <Sizes />
      <Sizes options={['On', 'Off']} defaultValue="On" />
    </>,
  );
  await expectHighlightOn('Medium');
  await expectHighlightOn('On');
});

test("a segment's input covers it, so a click in a scrolled box scrolls nothing", async () => {
  const { container } = render(
    <div style={{ height: 150, overflow: 'auto' }}>
      <div style={{ padding: '600px 0' }}>
        <Sizes />
      </div>
    </div>,
  );
  const input = screen.getByLabelText('S');
  expect(input.getBoundingClientRect().toJSON()).toEqual(
    input.parentElement.getBoundingClientRect().toJSON(),
  );
  input.scrollIntoView({ block: 'center' });
  const { scrollTop } = container.firstChild;
  await user.click(input);
  expect(input).toBeChecked();
  expect([container.firstChild.scrollTop, scrollY]).toEqual([scrollTop, 0]);
});
