import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { heightOf, measureRows, rowAt, UNMEASURED } from '../../src/listbox/window/rowHeights';

afterEach(() => vi.unstubAllGlobals());

const COUNT = 200_000;
const place = fc.oneof(fc.nat(40), fc.nat(COUNT - 1));
const batch = fc.array(fc.tuple(place, fc.integer({ min: 10, max: 90 })), { minLength: 1 });

test('any run of rows is as tall as its rows, each as last measured or else typical', () => {
  vi.stubGlobal('getComputedStyle', ({ height }) => ({ height: `${height}px` }));
  const property = fc.property(fc.array(batch, { minLength: 1 }), place, (batches, row) => {
    const heights = batches.reduce(
      (known, rows) =>
        measureRows(
          known,
          rows.map(([row, height]) => ({ dataset: { row }, height })),
        ),
      UNMEASURED,
    );
    const above = [...new Map(batches.flat())].filter(([index]) => index < row);
    const top = above.reduce((sum, [, own]) => sum + own, (row - above.length) * heights.typical);
    expect([heightOf(heights, 0, row), rowAt(heights, COUNT, top + 9)]).toEqual([top, row]);
  });
  fc.assert(property, { seed: 24 });
});
