import { Fragment, type ReactElement, type ReactNode } from 'react';
import { optionsIn, readOptions, type Option } from '../../options/readOptions.js';
import { renderTab } from './renderTab.js';
import { TabList } from './TabList.js';
import { tabsParts } from './tabsParts.js';
import type { TabsViewProps } from './tabsProps.js';

type LinkTabsProps = TabsViewProps & { renderLink: NonNullable<TabsViewProps['renderLink']> };

/** Tabs that are links. The router holds their value, and each is a tab stop as any link is. */
export function LinkTabs(props: LinkTabsProps): ReactElement {
  const { root, list, tabClass } = tabsParts(props);
  const tabs = readOptions(props.options, props.labels, props.disabledValues);
  const [current] = optionsIn(tabs, [props.value]);

  function renderLink(tab: Option): ReactNode {
    const attributes = {
      className: tabClass,
      ...(tab === current && { 'aria-current': 'page' as const }),
      children: renderTab(tab, tab === current, props),
    };
    // A router's link would still lead somewhere.
    if (tab.disabled) return <span role="link" aria-disabled {...attributes} />;
    return props.renderLink(tab.value, attributes);
  }

  return (
    <div {...root}>
      <TabList as="nav" chosen={current?.wire} {...list}>
        {tabs.map((tab) => (
          <Fragment key={tab.wire}>{renderLink(tab)}</Fragment>
        ))}
      </TabList>
    </div>
  );
}
