import { render, screen } from '@testing-library/react';
import { beforeEach, expect, test } from 'vitest';
import { addSheet } from '../../support/sheets';
import { user } from '../../support/user';
import { JobTabs, tab } from './jobTabs';

beforeEach(() => void addSheet());

const options = Array.from({ length: 20 }, (_, index) => `Week ${index + 1}`);
const Weeks = (props) => <JobTabs options={options} style={{ width: 300 }} {...props} />;
const list = () => document.querySelector('.union-tab-list');
const frames = async () => {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
};

function isInView(name) {
  const [inner, outer] = [screen.getByText(name), list()].map((each) =>
    each.getBoundingClientRect(),
  );
  return inner.left >= outer.left && inner.right <= outer.right;
}

test.each([
  ['tabs', {}],
  ['tabs from the right', { dir: 'rtl' }],
  [
    'links',
    {
      renderLink: (to, { children, ...props }) => (
        <a href="/" {...props}>
          {children}
        </a>
      ),
    },
  ],
])('too many %s scroll to the chosen one, and the page stays where it is', (_, props) => {
  const page = (value) => (
    <div style={{ paddingTop: 3000 }}>
      <Weeks value={value} {...props} />
    </div>
  );
  const { rerender } = render(page('Week 15'));
  expect(['Week 1', 'Week 15'].map(isInView)).toEqual([false, true]);
  rerender(page('Week 2'));
  expect(['Week 2', 'Week 15'].map(isInView)).toEqual([true, false]);
  expect([list().offsetWidth, scrollY]).toEqual([300, 0]);
});

test('the list is no tab stop of its own, and follows focus under manual activation', async () => {
  render(
    <>
      <input />
      <Weeks activation="manual" />
    </>,
  );
  await user.click(screen.getByRole('textbox'));
  await user.tab();
  expect(tab('Week 1')).toHaveFocus();
  await user.keyboard('{End}');
  await frames();
  expect(isInView('Week 20')).toBe(true);
});

test('the chosen tab comes into view when the list is first shown, and when counts push it out', async () => {
  const { rerender } = render(<Weeks value="Week 15" hidden />);
  rerender(<Weeks value="Week 15" />);
  await expect.poll(() => isInView('Week 15')).toBe(true);
  await frames();
  rerender(<Weeks value="Week 15" counts={() => 1000} />);
  await expect.poll(() => isInView('Week 15')).toBe(true);
});

test('a list that the user has scrolled stays there as counts change', async () => {
  const { rerender } = render(<Weeks value="Week 15" />);
  await frames();
  list().scrollLeft = 0;
  await frames();
  rerender(<Weeks value="Week 15" counts={() => 1000} />);
  await frames();
  expect(list().scrollLeft).toBe(0);
});
