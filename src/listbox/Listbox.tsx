import type { ReactElement, ReactNode, RefObject } from 'react';
import { joinWords } from '../dom/joinWords.js';
import { useCommitEffect } from '../dom/useCommitEffect.js';
import { useAnchoredPopover } from '../popup/useAnchoredPopover.js';
import type { List } from './list.js';
import { limitWithoutSheet, listboxAttributes, POPUP_ATTRIBUTES } from './listAttributes.js';
import { Rows } from './Rows.js';
import { scrollToStart } from './ScrollToActive.js';

interface ListboxProps {
  list: List;
  /** Gets the element that is shown and that scrolls. */
  popup: RefObject<HTMLDivElement | null>;
  /** The element under which it opens. */
  anchor: RefObject<HTMLElement | null>;
  /** Names the list, and is shown where that is empty. */
  label: string;
  /** Shown in place of the options, where the list holds other rows. */
  note: string | undefined;
  busy: boolean;
  /** Shown over the rows. */
  notice: ReactNode;
  /** Called when it has been moved in the DOM, which closes it. */
  onMoved: () => void;
}

/** An open list that is its own popup. Focus never enters its options: the control's own element handles the keys. */
export function Listbox(props: ListboxProps): ReactElement {
  const { list, popup, anchor, label, note, busy, notice, onMoved } = props;
  useCommitEffect(() => limitWithoutSheet(popup.current!), [popup]);
  const { placed, cutTo } = useAnchoredPopover(popup, anchor, onMoved);

  // A notice is at the top, where it has to be seen.
  const hasNotice = !!notice;
  useCommitEffect(() => {
    if (hasNotice) scrollToStart(popup.current!);
  }, [popup, hasNotice]);

  const rows = placed && <Rows {...{ list, cutTo, note }} scroller={popup} />;
  const listbox = listboxAttributes(list, label, busy);

  return (
    <div
      ref={popup}
      {...(!notice && listbox)}
      {...POPUP_ATTRIBUTES}
      className={joinWords('union-listbox', list.classNames?.list)}
      style={{ overflow: 'auto' }}
      // Browsers make a scroller a tab stop unless told otherwise.
      tabIndex={-1}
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
