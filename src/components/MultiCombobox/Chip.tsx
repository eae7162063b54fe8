import { memo, useRef } from 'react';
import type { ReactElement, RefObject } from 'react';
import { joinWords } from '../../dom/joinWords.js';
import { rowId } from '../../listbox/list.js';
import { useTranslate } from '../../messages/useTranslate.js';
import { renderIcon } from '../../options/renderIcon.js';
import type { Option } from '../../options/readOptions.js';
import { partOf } from '../../search/focusWithin.js';
import { useReturnFocus } from '../../search/useReturnFocus.js';

/** What all the chips of a field share. */
export interface ChipSettings {
  /** Whether no chip can be removed, as the control is read-only or disabled. */
  fixed: boolean;
  className: string | undefined;
  removeLabel: ((label: string) => string) | undefined;
}

interface ChipProps extends ChipSettings {
  option: Option;
  input: RefObject<HTMLElement | null>;
  listId: string;
  /** The field's name. */
  name: unknown;
}

/** The id of a chip's text. */
export function chipId(listId: string, option: Option): string {
  return `${rowId(listId, option)}.chip`;
}

/** One chosen member. The box around it handles its button's clicks and keys. */
export const Chip = memo(function Chip(props: ChipProps): ReactElement {
  const { option, fixed, className, listId } = props;
  return (
    <span className={joinWords('union-chip', className)}>
      {renderIcon(option.icon)}
      <span id={chipId(listId, option)}>{option.label}</span>
      {!fixed && !option.disabled && <RemoveButton {...props} />}
    </span>
  );
});

function RemoveButton({ option, input, listId, name, removeLabel }: ChipProps): ReactElement {
  const button = useRef<HTMLButtonElement>(null);
  const translate = useTranslate();
  useReturnFocus(button, input);
  return (
    <button
      ref={button}
      type="button"
      className="union-remove"
      tabIndex={-1}
      value={option.wire}
      aria-label={removeLabel?.(option.label) ?? translate('remove', { label: option.label })}
      {...partOf(listId, name)}
    >
      ×
    </button>
  );
}
