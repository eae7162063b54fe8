import { memo } from 'react';
import type { ReactElement } from 'react';
import { renderIcon } from '../../field/fieldParts.js';
import { groupOptions } from '../../options/groupOptions.js';
import type { Option } from '../../options/useOptions.js';

interface MemberOptionsProps {
  options: readonly Option[];
  /** The chosen member's wire form, where it would else be disabled, and so not be submitted. */
  keptEnabled: string | undefined;
  readOnly: boolean | undefined;
  withIcons: boolean;
  className: string | undefined;
}

/** One `<option>` for each member, in its group. */
export const MemberOptions = memo(function MemberOptions({
  options,
  keptEnabled,
  readOnly,
  withIcons,
  className,
}: MemberOptionsProps): ReactElement[] {
  const renderOption = ({ wire, label, description, icon, disabled }: Option): ReactElement => (
    <option
      key={`=${wire}`}
      value={wire}
      className={className}
      disabled={(disabled || readOnly) && wire !== keptEnabled}
      data-description={description}
    >
      {/* The icon comes second, since typing finds an option by the start of its text. */}
      {withIcons ? (
        <>
          {label}
          {renderIcon(icon)}
        </>
      ) : (
        label
      )}
    </option>
  );
  return groupOptions(options).map((section) => {
    const { group } = section[0];
    return group ? (
      <optgroup key={`#${group}`} label={group}>
        {section.map(renderOption)}
      </optgroup>
    ) : (
      renderOption(section[0])
    );
  });
});
