/** The heights of a list's rows: as measured for those that have been rendered, else `typical`. */
export interface RowHeights {
  measured: ReadonlyMap<number, number>;
  /** The median of the first rows that were measured; 0 before that. */
  typical: number;
}

export const UNMEASURED: RowHeights = { measured: /* @__PURE__ */ new Map(), typical: 0 };

/** Adds the heights of rendered rows, each of which has its index as `data-row`. */
export function measureRows(known: RowHeights, elements: HTMLElement[]): RowHeights {
  const measured = new Map(known.measured);
  for (const element of elements) {
    // Neither rounded, as `offsetHeight` is, nor scaled by a transform, as a bounding box is.
    measured.set(Number(element.dataset.row), parseFloat(getComputedStyle(element).height));
  }
  // Never 0 again, even where a sheet hides the rows.
  return { measured, typical: known.typical || median([...measured.values()]) || 32 };
}

function median(numbers: number[]): number | undefined {
  return numbers.sort((a, b) => a - b)[Math.floor(numbers.length / 2)];
}

/** The height of the rows from `start` up to `end`, which is left out. */
export function heightOf({ measured, typical }: RowHeights, start: number, end: number): number {
  let height = (end - start) * typical;
  for (const [row, own] of measured) if (row >= start && row < end) height += own - typical;
  return height;
}

/** The row that lies `offset` pixels from the top of a list of `count`, or the nearest one. */
export function rowAt(heights: RowHeights, count: number, offset: number): number {
  let [low, high] = [0, count - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (heightOf(heights, 0, middle) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}
