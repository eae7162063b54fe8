import { useCallback, useRef, useState } from 'react';
import type { KeyboardEvent, ReactElement } from 'react';
import { joinWords } from '../../dom/joinWords.js';
import { useCommitEffect } from '../../dom/useCommitEffect.js';
import {
  limitWithoutSheet,
  listboxAttributes,
  POPUP_ATTRIBUTES,
} from '../../listbox/listAttributes.js';
import { Rows } from '../../listbox/Rows.js';
import { fitWidth } from '../../popup/fitWidth.js';
import { useAnchoredPopover } from '../../popup/useAnchoredPopover.js';
import { useEscape } from '../../popup/useEscape.js';
import { useOutsidePress } from '../../popup/useOutsidePress.js';
import { renderFailure } from '../../search/Failure.js';
import { isPartOf } from '../../search/focusWithin.js';
import type { Summary } from '../../search/summary.js';
import { SearchBox } from './SearchBox.js';
import { returnFocus } from './usePicker.js';
import type { Picker } from './usePicker.js';

interface PickerPopupProps {
  picker: Picker;
  summary: Summary;
  align: 'start' | 'end';
  /** Whether a finger last worked the button. Where nothing has, the device decides. */
  tapped: boolean | undefined;
  onKeyDown: (event: KeyboardEvent) => void;
}

// Here and not in the sheet, since the sheet is optional.
const POPUP_STYLE = { display: 'flex', flexDirection: 'column', overflow: 'hidden' } as const;
const LIST_STYLE = { position: 'relative', overflow: 'auto' } as const;

/** A picker's open popup, and what closes it. */
export function PickerPopup(props: PickerPopupProps): ReactElement {
  const { picker } = props;
  const { opener, popup, list } = picker;
  const close = (): void => list.dispatch({ type: 'close', reason: 'cancel' });
  useEscape(opener, close);
  useOutsidePress(
    opener,
    (element) => element === popup.current || isPartOf(picker, element),
    close,
  );

  // A move in the DOM, as of a keyed row, closes a popover. The user goes on with a new one.
  const [moves, setMoves] = useState(0);
  return <Popover key={moves} {...props} onMoved={() => setMoves((count) => count + 1)} />;
}

function Popover(props: PickerPopupProps & { onMoved: () => void }): ReactElement {
  const { picker, summary, align, tapped, onKeyDown, onMoved } = props;
  const { opener, popup, searchBox, searchable, list, busy, translate } = picker;
  const scroller = useRef<HTMLDivElement>(null);
  const getFrame = useCallback(
    () => ({ scroller: scroller.current!, fit: fitWidth(popup.current!, align) }),
    [popup, align],
  );
  useCommitEffect(() => limitWithoutSheet(popup.current!), [popup]);
  const { placed, cutTo } = useAnchoredPopover(popup, opener, onMoved, getFrame);

  useCommitEffect(() => {
    const [element, button] = [popup.current, opener.current];
    // Focus in the search box would raise a phone's keyboard over the list.
    const byTouch = tapped ?? globalThis.matchMedia?.('(pointer: coarse)').matches;
    ((!byTouch && searchBox.current) || button)?.focus({ preventScroll: true });
    return () => returnFocus(element, button);
  }, [popup, opener, searchBox, tapped]);

  // A state that is idle has nothing to say, but a popup cannot be empty.
  const label = summary.label ?? translate('noOptions');
  const note = summary.label || searchable ? summary.note : label;
  return (
    <div
      ref={popup}
      {...POPUP_ATTRIBUTES}
      className={joinWords('union-listbox union-popup', list.classNames?.list)}
      style={POPUP_STYLE}
    >
      {searchable && <SearchBox {...{ picker, onKeyDown }} />}
      {renderFailure(searchable ? { ...picker, opener: searchBox } : picker)}
      {/* Browsers make a scroller a tab stop unless told otherwise. */}
      <div
        ref={scroller}
        {...listboxAttributes(list, label, busy)}
        style={LIST_STYLE}
        tabIndex={-1}
      >
        {placed && <Rows {...{ list, scroller, cutTo, note }} />}
      </div>
    </div>
  );
}
