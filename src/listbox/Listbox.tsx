import type { ReactElement, ReactNode, RefObject } from 'react';
import { joinWords } from '../dom/joinWords.js';
import { useCommitEffect } from '../dom/useCommitEffect.js';
import { STOP_GESTURES } from '../popup/isolateGestures.js';
import { useAnchoredPopover } from '../popup/useAnchoredPopover.js';
import { Rows } from './Rows.js';
import type { List } from './Rows.js';

interface ListboxProps {
  list: List;
  /** Gets the element that is shown and that scrolls. */
  popup: RefObject<HTMLDivElement | null>;
  /** The element under which it opens. */
  anchor: RefObject<HTMLElement | null>;
  /** Names the list, and is shown where that is empty. */
  label: string;
  busy: boolean;
  /** Shown over the rows. */
  notice: ReactNode;
  /** Called when it has been moved in the DOM, which closes it. */
  onMoved: () => void;
}

/** An open list. Focus never enters its options: the control's own element handles the keys. */
export function Listbox(props: ListboxProps): ReactElement {
  const { list, popup, anchor, label, busy, notice, onMoved } = props;
  useCommitEffect(() => limitWithoutSheet(popup.current!), [popup]);
  const { placed, cutTo } = useAnchoredPopover(popup, anchor, onMoved);

  const rows = placed && <Rows {...{ list, cutTo }} scroller={popup} />;
  const listbox = {
    id: list.id,
    role: 'listbox',
    'aria-label': label,
    'aria-multiselectable': list.context.multiple,
    'aria-busy': busy || undefined,
  };

  return (
    // eslint-disable-next-line jsx-a11y/no-static-element-interactions -- Its role is in `listbox`.
    <div
      ref={popup}
      {...(!notice && listbox)}
      {...STOP_GESTURES}
      className={joinWords('union-listbox', list.classNames?.list)}
      style={{ overflow: 'auto' }}
      // Browsers make a scroller a tab stop unless told otherwise.
      tabIndex={-1}
      onMouseDown={(event) => event.preventDefault()}
      // A <label> around the field would pass the click on to the control, and open the list again.
      onClickCapture={(event) => event.preventDefault()}
    >
      {notice ? (
        // A listbox may hold nothing but options.
        <>
          {notice}
          <div {...listbox}>{rows}</div>
        </>
      ) : (
        rows
      )}
    </div>
  );
}

/** The sheet has the list's greatest height, where a class can change it. This stands in for it. */
function limitWithoutSheet(popup: HTMLElement): void {
  const style = getComputedStyle(popup);
  const hasSheet = style.getPropertyValue('--_list-gap');
  if (!hasSheet && !parseFloat(style.maxHeight)) popup.style.maxHeight = 'min(20em, 45vh)';
}
