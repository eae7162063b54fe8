import { useRef, useState } from 'react';
import type { ReactElement, RefObject } from 'react';
import { joinWords } from '../field/fieldParts.js';
import { useCommitEffect } from '../dom/useCommitEffect.js';
import { samePlace } from '../options/useOptions.js';
import { useStableList } from '../options/useStableList.js';
import { hasFocus } from './autofill.js';
import type { Picker } from './picker.js';
import type { Search } from './useSearch.js';
import { AllRows } from '../listbox/AllRows.js';
import { Failure } from './Failure.js';
import { isolateGestures } from '../popup/isolateGestures.js';
import { OptionRow, optionId } from '../listbox/OptionRow.js';
import { useAnchoredPopover } from '../popup/useAnchoredPopover.js';
import { useEscape } from '../popup/useEscape.js';
import { WindowedRows } from '../listbox/WindowedRows.js';

/** Up to this many results are all rendered, so that tests and find-in-page can reach them. */
const MOST_UNWINDOWED = 200;

/**
 * Fewer for a `MultiCombobox` whose whole list is windowed anyway: 200 rows take most of a frame.
 * A `Combobox` has promised them.
 */
function isWindowed({ options, results }: Search, { multiple }: Picker): boolean {
  return results.length > (multiple && options.length > MOST_UNWINDOWED ? 50 : MOST_UNWINDOWED);
}

export interface ListboxProps {
  search: Search;
  picker: Picker;
  /** The element under which the list opens. */
  anchor: RefObject<HTMLElement | null>;
  /** Says how many results there are. Without it, the list is not shown. */
  name: string | undefined;
}

/** The open list of a combobox. Focus never enters its options: the input handles the keys. */
export function Listbox(props: ListboxProps): ReactElement {
  const { input, setSession } = props.search;
  const close = (): void => setSession(undefined);
  useEscape(input, close);
  useCommitEffect(() => isolateGestures(input.current!), [input]);

  // A move in the DOM, as of a keyed row, closes a popover and loses its scroll position. React
  // gives focus back to the input, and then the user goes on with a new popup.
  const [moves, setMoves] = useState(0);
  const onMoved = (): void => (hasFocus(input.current!) ? setMoves((count) => count + 1) : close());
  return <>{props.name !== undefined && <Popup key={moves} {...props} onMoved={onMoved} />}</>;
}

function Popup(props: ListboxProps & { onMoved: () => void }): ReactElement {
  const { search, picker, anchor, name, onMoved } = props;
  const { listId, classNames, session, setSession, results, activeIndex, failure } = search;
  const list = useRef<HTMLDivElement>(null);
  const placed = useAnchoredPopover(list, anchor, onMoved);
  const windowed = isWindowed(search, picker);
  const Rows = windowed ? WindowedRows : AllRows;
  const layout = useStableList(results, samePlace);
  const scrollCue = session?.still ? undefined : session;

  function renderRow(index: number): ReactElement {
    const option = results[index]!;
    return (
      <OptionRow
        key={`=${option.wire}`}
        id={optionId(listId, option)}
        className={classNames?.option}
        count={results.length}
        active={index === activeIndex}
        selected={picker.isChosen(option)}
        disabled={search.isDisabled(option)}
        renderOption={search.renderOption}
        onPick={picker.pick}
        onPoint={() => setSession({ ...session, active: option.wire, still: true })}
        {...{ option, index, windowed }}
      />
    );
  }

  const rows = placed && <Rows results={layout} {...{ list, scrollCue, activeIndex, renderRow }} />;
  const listbox = {
    id: listId,
    role: 'listbox',
    // Not the field's label, so that a query by label still finds one element.
    'aria-label': name,
    'aria-multiselectable': picker.multiple,
    'aria-busy': search.busy || undefined,
  };

  return (
    // eslint-disable-next-line jsx-a11y/no-static-element-interactions -- Its role is in `listbox`.
    <div
      ref={list}
      {...(failure === undefined && listbox)}
      className={joinWords('union-listbox', classNames?.list)}
      style={{ maxHeight: 'min(20em, 45vh)', overflow: 'auto' }}
      // Browsers make a scroller a tab stop unless told otherwise.
      tabIndex={-1}
      onMouseDown={(event) => event.preventDefault()}
      // A <label> around the field would pass the click on to the input, and open the list again.
      onClickCapture={(event) => event.preventDefault()}
    >
      {failure === undefined ? (
        rows
      ) : (
        // A listbox may hold nothing but options.
        <>
          <Failure search={search} picker={picker} />
          <div {...listbox}>{rows}</div>
        </>
      )}
    </div>
  );
}
