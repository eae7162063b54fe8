import type { ReactElement } from 'react';
import { Count } from '../../messages/Count.js';
import { countOf } from '../../options/counts.js';
import { forApp, type Option } from '../../options/readOptions.js';
import { renderIcon } from '../../options/renderIcon.js';
import type { TabsViewProps } from './tabsProps.js';

/** What a tab or a link shows. */
export function renderTab(
  tab: Option,
  selected: boolean,
  { renderOption, counts }: Pick<TabsViewProps, 'renderOption' | 'counts'>,
): ReactElement {
  const count = counts && countOf(counts, tab.value);
  return (
    <>
      {!renderOption && renderIcon(tab.icon)}
      <span className={renderOption && 'union-content'}>
        {renderOption
          ? renderOption(forApp(tab), { selected, disabled: !!tab.disabled })
          : tab.label}
      </span>
      {count !== undefined && <Count count={count} />}
    </>
  );
}
