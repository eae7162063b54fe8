import { render, screen } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { hydrateRoot } from 'react-dom/client';
import { expect, inject, onTestFinished, test } from 'vitest';
import { Combobox, MultiCombobox } from 'union-kit';
import { addSheet } from '../support/sheets';
import { run, user } from '../support/user';

const box = (element) => element.getBoundingClientRect();

function luminance(colour) {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue] = [...context.getImageData(0, 0, 1, 1).data].map((byte) =>
    byte <= 10 ? byte / 3294 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
}

test("in the dark scheme, the list's edge has a contrast of 3 with the page", async () => {
  addSheet();
  addSheet(':root { color-scheme: dark }');
  render(<Combobox label="Size" options={['s']} />);
  await user.click(screen.getByLabelText('Size'));
  const { borderTopColor, backgroundColor } = getComputedStyle(screen.getByRole('listbox'));
  expect(luminance(borderTopColor) / luminance(backgroundColor)).toBeGreaterThanOrEqual(3);
});

test.each(['ltr', 'rtl'])(
  'at any width, an empty text box takes no line of its own (%s)',
  (dir) => {
    addSheet();
    const topics = ['Accessibility', 'Bug', 'Design', 'Documentation'];
    const { container } = render(<MultiCombobox label="Topics" options={topics} value={topics} />);
    const [input, last] = [screen.getByRole('combobox'), screen.getByText('Documentation')];
    container.dir = dir;
    for (let width = 120; width <= 480; width++) {
      container.style.width = `${width}px`;
      expect(box(input).top, `At ${width} px`).toBeLessThan(box(last).bottom);
      expect(input.parentElement.scrollWidth).toBe(input.parentElement.clientWidth);
    }
  },
);

test.each([Combobox, MultiCombobox])(
  'in a box that shrinks to fit, there is room to type (%#)',
  (Control) => {
    addSheet();
    const { container } = render(<Control label="To" options={['s']} />);
    container.style.width = 'fit-content';
    expect(box(screen.getByRole('combobox')).width).toBeGreaterThan(100);
    container.style.maxWidth = '90px';
    expect(container.scrollWidth).toBe(90);
  },
);

test.each([Combobox, MultiCombobox])(
  "under a strict style-src, a server's combobox shows neither its announcement nor its form entry (%#)",
  async (Control) => {
    const app = <Control label="Size" name="size" options={['s']} />;
    const frame = document.createElement('iframe');
    frame.srcdoc = `<!doctype html>
      <meta http-equiv="Content-Security-Policy" content="style-src 'nonce-sheet'">
      <style nonce="sheet">select { display: block } ${inject('builtSheet')}</style>
      <main>${renderToString(app)}</main>`;
    await new Promise((resolve) =>
      document.body.appendChild(frame).addEventListener('load', resolve),
    );
    const main = frame.contentDocument.querySelector('main');
    let root;
    await run(() => (root = hydrateRoot(main, app)));
    onTestFinished(async () => {
      await run(() => root.unmount());
      frame.remove();
    });
    await run(() => main.querySelector('input').click());
    const announcement = main.querySelector('[aria-live]');
    expect([announcement.textContent, box(announcement).width]).toEqual(['1 result', 1]);
    expect(box(main.querySelector('select')).width).toBe(0);
  },
);
