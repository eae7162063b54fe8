import { memo } from 'react';
import type { ReactElement } from 'react';
import { renderIcon } from '../../options/renderIcon.js';
import { groupOptions } from '../../options/groupOptions.js';
import type { Option } from '../../options/readOptions.js';
import type { StyledList } from './useStyledList.js';

interface MemberOptionsProps extends StyledList {
  options: readonly Option[];
  /** The chosen member's wire form, where it would else be disabled, and so not be submitted. */
  keptEnabled: string | undefined;
  readOnly: boolean | undefined;
  className: string | undefined;
}

/** One `<option>` for each member, in its group. */
export const MemberOptions = memo(function MemberOptions({
  options,
  keptEnabled,
  readOnly,
  withIcons,
  withDescriptions,
  className,
}: MemberOptionsProps): ReactElement[] {
  const renderOption = ({ wire, label, description, icon, disabled }: Option): ReactElement => (
    // eslint-disable-next-line jsx-a11y/role-supports-aria-props -- ARIA 1.3 allows a description on any role.
    <option
      key={`=${wire}`}
      value={wire}
      className={className}
      disabled={(disabled || readOnly) && wire !== keptEnabled}
      data-description={description}
      aria-description={(withDescriptions && description) || undefined}
    >
      {/* The icon comes second, since typing finds an option by the start of its text. */}
      {withIcons ? (
        <>
          {/* A translator replaces text nodes, and React could no longer remove a bare one. */}
          <span>{label}</span>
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
