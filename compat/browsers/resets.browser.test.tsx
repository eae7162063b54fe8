import { render } from '@testing-library/react';
import reboot from 'bootstrap/dist/css/bootstrap-reboot.css?raw';
import preflight4 from 'tailwindcss/preflight.css?raw';
import preflight3 from 'tailwindcss3/lib/css/preflight.css?raw';
import { describe, expect, inject, test } from 'vitest';
import { Gallery } from '../../stories/looks/Gallery';
import { addSheet, ignorePointer, looksOf, settle } from '../../test/support/sheets';

// Tailwind's compiler puts a theme's value here; the fallback stands in for it.
const withoutTheme = (css) => css.replace(/(?:--)?theme\(\s*[^,]+,([^)]*)\)/g, '$1');

// The kit inherits the page's font on purpose, so the page here fixes one.
const page = (
  <div style={{ width: 900, fontFamily: 'sans-serif' }}>
    <Gallery />
  </div>
);

async function expectSameLooks(applySheets) {
  ignorePointer();
  const sheet = addSheet();
  const { container } = render(page);
  await settle();
  const bare = looksOf(container.firstChild);
  applySheets(sheet);
  await settle();
  expect(getComputedStyle(document.body).marginTop).toBe('0px');
  expect(looksOf(container.firstChild)).toEqual(bare);
}

describe.each(['prepend', 'append'])('with a reset (%s)', (where) => {
  test.each([
    ["Tailwind 3's preflight", withoutTheme(preflight3)],
    ["Tailwind 4's preflight", withoutTheme(preflight4)],
    ["Bootstrap's reboot", reboot],
  ])('it looks the same under %s', (_, css) => expectSameLooks(() => addSheet(css, where)));
});

test("it looks the same in Tailwind 4's components layer", () =>
  expectSameLooks((sheet) => {
    sheet.textContent = `@layer base { ${withoutTheme(preflight4)} } @layer components { ${inject('builtSheet')} }`;
  }));
