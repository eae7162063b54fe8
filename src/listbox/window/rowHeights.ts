/**
 * By how much a run of rows is taller than typical ones, and the same for its two halves. A half is
 * absent until one of its rows has been measured. So no sum costs more for the rows already passed.
 */
interface Excess {
  sum: number;
  low?: Excess | undefined;
  high?: Excess | undefined;
}

/** The length of the longest run, which has room for 100,000 options and a heading for each. */
const MOST_ROWS = 2 ** 18;

/** The heights of a list's rows: as measured for those that have been rendered, else `typical`. */
export interface RowHeights {
  excess?: Excess | undefined;
  /** The median of the first rows that were measured; 0 before that. */
  typical: number;
}

export const UNMEASURED: RowHeights = { typical: 0 };

/** Adds the heights of rendered rows, each of which has its index as `data-row`. */
export function measureRows(known: RowHeights, elements: HTMLElement[]): RowHeights {
  // Neither rounded, as `offsetHeight` is, nor scaled by a transform, as a bounding box is.
  const heights = elements.map((element) => parseFloat(getComputedStyle(element).height));
  // Never 0 again, even where a sheet hides the rows.
  const typical = known.typical || median(heights) || 32;
  const excess = elements.reduce(
    (run, { dataset }, index) => withRow(run, Number(dataset.row), heights[index]! - typical),
    known.excess,
  );
  return { excess, typical };
}

function median(numbers: number[]): number | undefined {
  return [...numbers].sort((a, b) => a - b)[Math.floor(numbers.length / 2)];
}

function withRow(run: Excess | undefined, row: number, own: number, length = MOST_ROWS): Excess {
  if (length === 1) return { sum: own };
  const half = length / 2;
  const low = row < half ? withRow(run?.low, row, own, half) : run?.low;
  const high = row < half ? run?.high : withRow(run?.high, row - half, own, half);
  return { sum: (low?.sum ?? 0) + (high?.sum ?? 0), low, high };
}

function excessBefore(run: Excess | undefined, row: number, length = MOST_ROWS): number {
  if (!run || row <= 0) return 0;
  if (row >= length) return run.sum;
  const half = length / 2;
  return excessBefore(run.low, row, half) + excessBefore(run.high, row - half, half);
}

/** The height of the rows from `start` up to `end`, which is left out. */
export function heightOf({ excess, typical }: RowHeights, start: number, end: number): number {
  return (end - start) * typical + (excessBefore(excess, end) - excessBefore(excess, start));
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
