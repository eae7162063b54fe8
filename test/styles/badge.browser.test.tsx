import { render, screen } from '@testing-library/react';
import { beforeEach, describe, expect, test } from 'vitest';
import { Badge, Tabs } from 'union-kit';
import mapping from '../../examples/tracker/src/union-kit.css?raw';
import { EveryBadge } from '../../stories/jobs/EveryBadge';
import { Status } from '../../stories/jobs/status';
import { contrast } from '../support/contrast';
import { emulateMedia } from '../support/gestures';
import { addSheet, ignorePointer, settle } from '../support/sheets';
import { engine } from '../support/user';

beforeEach(() => void addSheet());

// The colours of the theme that shadcn/ui starts an app with.
const shadcn = `
  :root {
    --background: oklch(1 0 0); --foreground: oklch(0.145 0 0); --primary: oklch(0.205 0 0);
    --muted: oklch(0.97 0 0); --muted-foreground: oklch(0.556 0 0);
    --destructive: oklch(0.577 0.245 27.325); --radius: 0.625rem;
  }
  .dark {
    --background: oklch(0.145 0 0); --foreground: oklch(0.985 0 0); --primary: oklch(0.922 0 0);
    --muted: oklch(0.269 0 0); --muted-foreground: oklch(0.708 0 0);
    --destructive: oklch(0.704 0.191 22.216);
  }
  ${mapping}`;

const badges = (variant) =>
  [...document.querySelectorAll('.union-badge')].filter(
    ({ dataset }) => !variant || dataset.variant === variant,
  );

/** The contrast of an element's text with its own background or, if it has none, with the page. */
function textContrast(element, page) {
  const { color, backgroundColor } = getComputedStyle(element);
  return contrast(color, /, 0\)$/.test(backgroundColor) ? page : backgroundColor);
}

async function showAll(colorScheme) {
  ignorePointer();
  const { container } = render(
    <div className={colorScheme} style={{ colorScheme, background: 'var(--background, Canvas)' }}>
      <EveryBadge />
      <Tabs label="Jobs" options={Status} counts={() => 3} />
    </div>,
  );
  await settle();
  return getComputedStyle(container.firstChild).backgroundColor;
}

describe.each(['light', 'dark'])('in the %s scheme', (scheme) => {
  test.each([
    ['by default', ''],
    ['under the shadcn mapping', shadcn],
  ])('%s, the text of badges and tabs has a contrast of 4.5, and dots of 3', async (_, css) => {
    addSheet(css);
    const page = await showAll(scheme);
    expect(badges()).toHaveLength(18);
    for (const element of document.querySelectorAll('.union-badge, .union-tab, .union-count')) {
      expect(textContrast(element, page), element.outerHTML).toBeGreaterThanOrEqual(4.5);
    }
    for (const badge of badges('dot')) {
      const dot = getComputedStyle(badge, '::before').borderTopColor;
      expect(contrast(dot, page), badge.textContent).toBeGreaterThanOrEqual(3);
    }
  });
});

test('each tone has its own colour, which its token sets', async () => {
  await showAll('light');
  const dots = () =>
    badges('dot').map((badge) => getComputedStyle(badge, '::before').borderTopColor);
  expect(new Set(dots()).size).toBe(6);
  const tones = badges('dot').map(({ dataset }) => dataset.tone);
  addSheet(`:root { ${tones.map((tone, red) => `--union-${tone}: rgb(${red}, 0, 0)`).join(';')} }`);
  expect(dots()).toEqual(tones.map((_, red) => `rgb(${red}, 0, 0)`));
});

test.runIf(engine === 'chromium')(
  'forced colours keep the text, and an edge or a dot',
  async () => {
    await emulateMedia('forced-colors', 'active');
    const page = await showAll('light');
    for (const badge of badges()) {
      const shape = getComputedStyle(badge, badge.dataset.variant === 'dot' ? '::before' : null);
      expect(textContrast(badge, page)).toBeGreaterThanOrEqual(4.5);
      expect(contrast(shape.borderTopColor, page)).toBeGreaterThanOrEqual(3);
    }
  },
);

test('badges of one size are equally high, and share their baseline with the text around them', () => {
  render(
    <p style={{ fontSize: '0.7525rem', lineHeight: 1.43 }}>
      <span>Text</span>
      <Badge options={Status} value="draft" />
      <Badge options={Status} value="done" />
      <Badge options={Status} value="failed" variant="dot" />
    </p>,
  );
  const textTop = (text) => {
    const range = new Range();
    range.selectNodeContents(screen.getByText(text));
    return Math.round(range.getBoundingClientRect().top);
  };
  expect(new Set(badges().map(({ offsetHeight }) => offsetHeight)).size).toBe(1);
  expect(new Set(['Text', 'Draft', 'Done', 'Failed'].map(textTop)).size).toBe(1);
});

test("a long label gets its room in a table's column, and wraps where there is none", () => {
  const badge = <Badge options={['Waiting for the customer']} value="Waiting for the customer" />;
  render(
    <>
      <table style={{ width: 80 }}>
        <tbody>
          <tr>
            <td>{badge}</td>
          </tr>
        </tbody>
      </table>
      <div style={{ width: 80 }}>{badge}</div>
    </>,
  );
  const [inTable, inBox] = badges();
  expect(inTable.offsetHeight).toBeLessThan(30);
  expect([inBox.offsetWidth, inBox.scrollWidth <= 80, inBox.offsetHeight > 30]).toEqual([
    80,
    true,
    true,
  ]);
});
