import type { ReactElement } from 'react';
import { groupOptions } from '../options/groupOptions.js';
import type { Option } from '../options/readOptions.js';
import { HeadingRow } from './OptionRow.js';

export interface AllRowsProps {
  /** It keeps its identity while the same options are in the same places. */
  results: readonly Option[];
  renderRow: (index: number) => ReactElement;
}

/** Every result, each inside its group. */
export function AllRows({ results, renderRow }: AllRowsProps): ReactElement[] {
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
