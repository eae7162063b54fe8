import { render, screen } from '@testing-library/react';
import { beforeEach, expect, test } from 'vitest';
import { MultiPicker, Picker } from 'union-kit';
import { emulateTouch } from '../support/gestures';
import { addSheet } from '../support/sheets';
import { engine } from '../support/user';

beforeEach(() => void addSheet());

const button = () => screen.getByRole('combobox');
const fontSize = (element) => getComputedStyle(element).fontSize;

test.each([Picker, MultiPicker])(
  'a long error leaves a filter button its width (%#)',
  (Control) => {
    const filter = (error) => (
      <Control variant="filter" label="Size" options={['s']} error={error} />
    );
    const { rerender } = render(filter());
    const { width } = button().getBoundingClientRect();
    rerender(filter('Someone else has changed this in the meantime.'));
    expect(button().getBoundingClientRect().width).toBeCloseTo(width, 0);
  },
);

test.runIf(engine === 'chromium')(
  "on a touch screen, a filter button keeps its size's text",
  async () => {
    await emulateTouch();
    const { container } = render(
      <Picker variant="filter" size="sm" label="Size" options={['s']} />,
    );
    expect(fontSize(button())).toBe(fontSize(container.firstElementChild));
  },
);
