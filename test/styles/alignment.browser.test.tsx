import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { controls } from '../field/conformance/controls';
import { addSheet, settle } from '../support/sheets';

function edgesOf(text) {
  const range = document.createRange();
  range.selectNodeContents(screen.getByText(text));
  return range.getBoundingClientRect();
}

// Vite's template for a new app centres all text.
test.each(controls)(
  '$name keeps its texts at its start in a page that centres text',
  async ({ Control }) => {
    addSheet();
    const field = (dir) => (
      <div dir={dir} style={{ textAlign: 'center', width: 300 }}>
        <Control label="Size" description="Of the shirt" error="Sold out" options={['s', 'm']} />
      </div>
    );
    const { container, rerender } = render(field('ltr'));
    for (const [dir, side] of Object.entries({ ltr: 'left', rtl: 'right' })) {
      rerender(field(dir));
      await settle();
      const start = container.firstElementChild.getBoundingClientRect()[side];
      for (const text of ['Size', 'Of the shirt', 'Sold out']) {
        expect(edgesOf(text)[side]).toBeCloseTo(start, 0);
      }
    }
  },
);
