import type { MouseEvent, ReactElement } from 'react';
import { joinWords } from '../dom/joinWords.js';
import type { MarkupProps, OptionSource } from '../options/optionTypes.js';
import { renderIcon } from '../options/renderIcon.js';
import { forApp } from '../options/useOptions.js';
import type { Option } from '../options/useOptions.js';
import { holdsAppContent } from '../popup/isolateGestures.js';

interface OptionRowProps extends MarkupProps<OptionSource> {
  id: string;
  className: string | undefined;
  option: Option;
  /** Its index among the results, and their number. */
  index: number;
  count: number;
  active: boolean;
  selected: boolean;
  disabled: boolean;
  /** Whether it names its own group, as it must in a window, which cannot nest rows in groups. */
  windowed: boolean;
  onPick: () => void;
  /** Called when the pointer moves over it. */
  onPoint: (() => void) | undefined;
}

/** An id that belongs to the member and not to its place, so that a new match is announced. */
export function optionId(listId: string, { wire }: Option): string {
  return `${listId}-${wire.replace(/\W/g, (letter) => `-${letter.charCodeAt(0)}-`)}`;
}

/** One option of an open list. */
export function OptionRow(props: OptionRowProps): ReactElement {
  const { id, option, index, count, active, selected, disabled, windowed } = props;
  const { className, renderOption, onPick, onPoint } = props;
  const { label, description, icon, group } = option;
  const hintId = description ? `${id}.hint` : undefined;
  const groupId = windowed && group ? `${id}.group` : undefined;
  return (
    // eslint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/interactive-supports-focus
    <div
      id={id}
      role="option"
      className={joinWords('union-option', className)}
      style={active ? { outline: 'var(--_active, 1px solid)' } : undefined}
      data-active={active || undefined}
      aria-label={renderOption && label}
      aria-selected={selected}
      aria-disabled={disabled || undefined}
      aria-posinset={index + 1}
      aria-setsize={count}
      aria-describedby={joinWords(hintId, groupId)}
      onClick={disabled ? undefined : onPick}
      onMouseMove={onPoint && ((event) => hasMoved(event) && onPoint())}
    >
      {!renderOption && renderIcon(icon)}
      <span ref={renderOption && holdsAppContent} className={renderOption && 'union-content'}>
        {renderOption ? renderOption(forApp(option), { selected, disabled }) : label}
      </span>
      {hintId && (
        <div id={hintId} className="union-hint" aria-hidden hidden={!!renderOption}>
          {description}
        </div>
      )}
      {groupId && (
        <span id={groupId} hidden>
          {group}
        </span>
      )}
    </div>
  );
}

// WebKit also sends a move when rows come under a pointer at rest, which would undo a key's step.
function hasMoved({ nativeEvent }: MouseEvent): boolean {
  return !nativeEvent.isTrusted || nativeEvent.movementX !== 0 || nativeEvent.movementY !== 0;
}

/** The name of a group, over its options. */
export function HeadingRow({ group }: { group: string }): ReactElement {
  return (
    <div className="union-heading" aria-hidden>
      {group}
    </div>
  );
}
