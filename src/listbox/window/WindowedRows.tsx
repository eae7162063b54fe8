import { useMemo, useRef } from 'react';
import type { ReactElement, RefObject } from 'react';
import type { Option } from '../../options/readOptions.js';
import type { AllRowsProps } from '../AllRows.js';
import { HeadingRow } from '../OptionRow.js';
import { heightOf } from './rowHeights.js';
import { useWindow } from './useWindow.js';
import type { Range } from './useWindow.js';

interface WindowedRowsProps extends AllRowsProps {
  scroller: RefObject<HTMLElement | null>;
  /** -1 where no option is active. */
  activeIndex: number;
}

/** An index into the results, or a group's heading. */
type Row = number | { group: string };

/** The rows that are in view of the list around them, and the active one wherever it is. */
export function WindowedRows(props: WindowedRowsProps): ReactElement {
  const { scroller, results, activeIndex, renderRow } = props;
  const content = useRef<HTMLDivElement>(null);
  const rows = useMemo(() => withHeadings(results), [results]);
  const activeRow = rows.indexOf(activeIndex);
  const { heights, range, minHeight } = useWindow(scroller, content, results, rows.length);
  const shown = indicesToRender(range ?? rangeAround(activeRow), activeRow, rows.length);

  // Margins stand in for the rows that are left out, so rendered rows can never overlap.
  const gapBefore = (index: number, former = -1): number => heightOf(heights, former + 1, index);
  return (
    <div
      ref={content}
      style={{
        display: 'flow-root',
        overflowAnchor: 'none',
        minHeight,
        paddingBottom: gapBefore(rows.length, shown.at(-1)),
      }}
    >
      {shown.map((index, place) => {
        const row = rows[index]!;
        const isHeading = typeof row === 'object';
        return (
          <div
            key={isHeading ? `#${row.group}` : `=${results[row]!.wire}`}
            data-row={index}
            style={{ display: 'flow-root', marginTop: gapBefore(index, shown[place - 1]) }}
          >
            {isHeading ? <HeadingRow group={row.group} /> : renderRow(row)}
          </div>
        );
      })}
    </div>
  );
}

function withHeadings(results: readonly Option[]): Row[] {
  const rows: Row[] = [];
  results.forEach(({ group }, index) => {
    if (group && group !== results[index - 1]?.group) rows.push({ group });
    rows.push(index);
  });
  return rows;
}

/** A screenful to start from; under jsdom, which never measures, more for a test to find. */
function rangeAround(row: number): Range {
  const count = typeof ResizeObserver === 'undefined' ? 200 : 14;
  const first = Math.max(row - count / 2, 0);
  return { first, last: first + count - 1 };
}

function indicesToRender({ first, last }: Range, activeRow: number, count: number): number[] {
  const indices = new Set([activeRow]);
  for (let index = first; index <= last; index++) indices.add(index);
  return [...indices].filter((index) => index >= 0 && index < count).sort((a, b) => a - b);
}
