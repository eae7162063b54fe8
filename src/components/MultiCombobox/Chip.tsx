import { memo, useRef } from 'react';
import type { ReactElement, RefObject } from 'react';
import { joinWords, renderIcon } from '../../field/fieldParts.js';
import { optionId } from '../../listbox/OptionRow.js';
import { partOf } from '../../search/picker.js';
import { useReturnFocus } from '../../search/useReturnFocus.js';
import type { Option } from '../../options/useOptions.js';

interface ChipProps {
  option: Option;
  /** Whether no chip can be removed. */
  fixed: boolean;
  className: string | undefined;
  input: RefObject<HTMLElement | null>;
  listId: string;
  /** The field's name. */
  name: unknown;
  removeLabel: ((label: string) => string) | undefined;
}

/** The id of a chip's text. */
export function chipId(listId: string, option: Option): string {
  return `${optionId(listId, option)}.chip`;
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
  useReturnFocus(button, input);
  return (
    <button
      ref={button}
      type="button"
      className="union-remove"
      tabIndex={-1}
      value={option.wire}
      aria-label={removeLabel?.(option.label) ?? `Remove ${option.label}`}
      {...partOf(listId, name)}
    >
      ×
    </button>
  );
}
