import type { ReactElement } from 'react';
import { groupOptions } from '../options/groupOptions.js';
import { HeadingRow } from './OptionRow.js';
import { useScrollToActive } from './useScrollToActive.js';
import type { Scrolling } from './useScrollToActive.js';

export interface RowsProps extends Scrolling {
  activeIndex: number;
  renderRow: (index: number) => ReactElement;
}

/** Every result, each inside its group. */
export function AllRows(props: RowsProps): ReactElement[] {
  const { results, renderRow } = props;
  useScrollToActive(props);
  let index = 0;
  return groupOptions(results).map((section) => {
    const { group } = section[0];
    const options = section.map(() => renderRow(index++));
    return group ? (
      <div key={`#${group}`} role="group" aria-label={group}>
        <HeadingRow group={group} />
        {options}
      </div>
    ) : (
      options[0]!
    );
  });
}
