import type { ReactElement, RefObject } from 'react';
import { samePlace } from '../options/readOptions.js';
import { useStableList } from '../options/useStableList.js';
import { AllRows } from './AllRows.js';
import { CommandRow } from './CommandRow.js';
import { nameOf } from './commands.js';
import type { Command } from './commands.js';
import { KeepScroll } from './KeepScroll.js';
import type { List } from './list.js';
import { OptionRow } from './OptionRow.js';
import { ScrollToActive } from './ScrollToActive.js';
import { useNearEnd } from './useNearEnd.js';
import { WindowedRows } from './window/WindowedRows.js';

interface RowsProps {
  list: List;
  scroller: RefObject<HTMLElement | null>;
  /** The popup's height, where that has been cut. */
  cutTo: number | undefined;
  /** Shown in place of the options, where there are none. */
  note: string | undefined;
}

/** Up to this many results are all rendered, so that tests and find-in-page can reach them. */
const MOST_UNWINDOWED = 200;

/**
 * Fewer for a list that is windowed anyway: 200 rows take most of a frame. A `Combobox` has
 * promised them.
 */
function isWindowed({ results, context: { options, multiple, picker } }: List): boolean {
  const isLong = (multiple || picker) && options.length > MOST_UNWINDOWED;
  return results.length > (isLong ? 50 : MOST_UNWINDOWED);
}

/** The rows of an open list: its commands, and all of its results or those in view. */
export function Rows({ list, scroller, cutTo, note }: RowsProps): ReactElement {
  const { state, context, results, active, loadingMore } = list;
  const windowed = isWindowed(list);
  const layout = useStableList(results, samePlace);
  useNearEnd(list, scroller);

  const renderRow = (index: number): ReactElement => (
    <OptionRow key={`=${results[index]!.wire}`} {...{ list, index, windowed }} />
  );
  const renderCommands = (...kinds: Command['kind'][]): ReactElement[] =>
    (context.commands ?? [])
      .filter(({ kind }) => kinds.includes(kind))
      .map((command) => <CommandRow key={nameOf(command)} {...{ list, command }} />);
  const more = renderCommands('more');
  const last = renderCommands('create', 'clear', 'action');

  return (
    <>
      <KeepScroll key={String(windowed)} scroller={scroller} />
      <ScrollToActive
        {...{ scroller, state, cutTo }}
        hasActive={!!active}
        behind={!!context.matchesWhileBehind}
      />
      {renderCommands('selectAll')}
      {windowed ? (
        <WindowedRows
          {...{ scroller, renderRow }}
          results={layout}
          activeIndex={results.findIndex((option) => option === active)}
        />
      ) : (
        <AllRows results={layout} renderRow={renderRow} />
      )}
      {note && <div className="union-note" aria-hidden data-text={note} />}
      {/* Its room is kept beforehand, or it would come out of sight of a user who is at the end. */}
      {context.hasMore && !more.length && (
        <div className="union-loading" aria-hidden>
          {loadingMore}
        </div>
      )}
      {more}
      {last.length > 0 && (
        <div className="union-commands" data-cut={cutTo! < 200 || undefined}>
          {last}
        </div>
      )}
    </>
  );
}
