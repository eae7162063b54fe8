import { memo } from 'react';
import type { InputHTMLAttributes, ReactElement } from 'react';
import { joinWords } from '../../dom/joinWords.js';
import { renderIcon } from '../../options/renderIcon.js';
import type { MarkupProps, OptionSource } from '../../options/optionTypes.js';
import { forApp } from '../../options/readOptions.js';
import type { Option } from '../../options/readOptions.js';

export type InputAttributes = InputHTMLAttributes<HTMLInputElement>;

interface ChoicesProps extends InputAttributes, MarkupProps<OptionSource> {
  id: string;
  options: readonly Option[];
  chosen: readonly string[];
  defaults: readonly string[];
  /** The wire form of the member that takes focus when it mounts. */
  focused: string | undefined;
  choiceClass: string | undefined;
  allDisabled: boolean | undefined;
  /** A screen reader that is put on one input may not read what describes the group. */
  errorId: string | undefined;
}

/** One labelled input for each option. Further attributes go on every input. */
export const Choices = memo(function Choices({
  id,
  options,
  chosen,
  defaults,
  focused,
  choiceClass,
  allDisabled,
  errorId,
  renderOption,
  ...inputs
}: ChoicesProps): ReactElement[] {
  const chosenWires = new Set(chosen);
  const defaultWires = new Set(defaults);
  return options.map((option, index) => {
    const { wire, label, description, icon, disabled } = option;
    const selected = chosenWires.has(wire);
    // Where the <label> holds more than the label's text, the name has to point at that text.
    const textId = !renderOption && (description || icon) ? `${id}-${index}` : undefined;
    const descriptionId = description && `${id}-${index}-description`;
    // A disabled input is not submitted, so a chosen one only says that it is disabled.
    const locked = disabled && selected;
    return (
      <label
        key={wire}
        className={choiceClass}
        data-description={description}
        data-disabled={disabled || undefined}
      >
        <input
          {...inputs}
          value={wire}
          defaultChecked={defaultWires.has(wire)}
          disabled={(disabled && !locked) || undefined}
          // eslint-disable-next-line jsx-a11y/no-autofocus -- Only where the app asks for it.
          autoFocus={wire === focused}
          aria-disabled={locked || undefined}
          aria-label={renderOption && label}
          aria-labelledby={textId}
          aria-describedby={joinWords(descriptionId, errorId)}
        />
        {!renderOption && renderIcon(icon)}
        <span id={textId} className={renderOption && 'union-content'}>
          {renderOption
            ? renderOption(forApp(option), { selected, disabled: !!(disabled || allDisabled) })
            : label}
        </span>
        {descriptionId && (
          <span id={descriptionId} className="union-hint" hidden={!!renderOption}>
            {description}
          </span>
        )}
      </label>
    );
  });
});
