import type { ReactElement, RefObject } from 'react';
import type { MarkupProps, OptionSource } from '../options/optionTypes.js';
import { samePlace } from '../options/useOptions.js';
import type { Option } from '../options/useOptions.js';
import { useStableList } from '../options/useStableList.js';
import { AllRows } from './AllRows.js';
import { KeepScroll } from './KeepScroll.js';
import { canReach, isDisabled, isSelected } from './listContext.js';
import type { ListContext } from './listContext.js';
import type { ListEvent, ListState } from './listState.js';
import { OptionRow, optionId } from './OptionRow.js';
import { ScrollToActive } from './ScrollToActive.js';
import { WindowedRows } from './WindowedRows.js';

/** A list, as its control hands it to the parts that show it and work it. */
export interface List extends MarkupProps<OptionSource> {
  id: string;
  state: ListState;
  context: ListContext;
  dispatch: (event: ListEvent) => void;
  /** The rows, which a closed list has none of. */
  results: readonly Option[];
  active: Option | undefined;
  classNames?: { list?: string | undefined; option?: string | undefined } | undefined;
}

interface RowsProps {
  list: List;
  scroller: RefObject<HTMLElement | null>;
  /** The scroller's height, where that has been cut. */
  cutTo: number | undefined;
}

/** Up to this many results are all rendered, so that tests and find-in-page can reach them. */
const MOST_UNWINDOWED = 200;

/**
 * Fewer for a list of several choices that is windowed anyway: 200 rows take most of a frame.
 * A list of one choice has promised them.
 */
function isWindowed({ results, context: { options, multiple } }: List): boolean {
  return results.length > (multiple && options.length > MOST_UNWINDOWED ? 50 : MOST_UNWINDOWED);
}

/** The rows of an open list: all of them, or those in view. */
export function Rows({ list, scroller, cutTo }: RowsProps): ReactElement {
  const { id, state, context, dispatch, results, active, classNames, renderOption } = list;
  const windowed = isWindowed(list);
  const layout = useStableList(results, samePlace);

  function renderRow(index: number): ReactElement {
    const option = results[index]!;
    const canPoint = option !== active && canReach(option, context);
    return (
      <OptionRow
        key={`=${option.wire}`}
        id={optionId(id, option)}
        className={classNames?.option}
        count={results.length}
        active={option === active}
        selected={isSelected(option, context)}
        disabled={isDisabled(option, context)}
        onPick={() => dispatch({ type: 'pick', option, by: 'pointer' })}
        onPoint={canPoint ? () => dispatch({ type: 'point', option }) : undefined}
        {...{ option, index, windowed, renderOption }}
      />
    );
  }

  return (
    <>
      <KeepScroll key={String(windowed)} scroller={scroller} />
      <ScrollToActive
        {...{ scroller, state, cutTo }}
        hasActive={!!active}
        behind={!!context.matchesWhileBehind}
      />
      {windowed ? (
        <WindowedRows
          {...{ scroller, renderRow }}
          results={layout}
          activeIndex={active ? results.indexOf(active) : -1}
        />
      ) : (
        <AllRows results={layout} renderRow={renderRow} />
      )}
    </>
  );
}
