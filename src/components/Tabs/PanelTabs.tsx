'use client';

import { useId, useState, type ReactElement, type ReactNode } from 'react';
import { joinWords } from '../../dom/joinWords.js';
import { readOptions, type Option } from '../../options/readOptions.js';
import { findCase } from '../../union/findCase.js';
import { TabButtons } from './TabButtons.js';
import { tabsParts } from './tabsParts.js';
import type { TabsViewProps } from './tabsProps.js';
import { useChosenTab } from './useChosenTab.js';

/** Tabs with a panel each, with one for all, or with none. */
export function PanelTabs(props: TabsViewProps): ReactElement {
  const { panels, children } = props;
  const { root, list, tabClass } = tabsParts(props);
  const tabs = readOptions(props.options, props.labels, props.disabledValues);
  const { chosen, pending, choose } = useChosenTab(tabs, props);
  const mounted = useMountedTabs(tabs, chosen, props.keepMounted);
  // A function is never called with a value that is no member.
  const hasOnePanel = !panels && (typeof children === 'function' ? !!chosen : 'children' in props);

  const id = useId();
  // A wire form may hold spaces, which an id may not.
  const ids = new Map(tabs.map((tab, index) => [tab, `${id}-${index}`]));
  function panelIdOf(tab: Option | undefined): string | undefined {
    if (hasOnePanel) return `${id}-panel`;
    return panels && tab && mounted.includes(tab) ? `${ids.get(tab)}-panel` : undefined;
  }

  function renderPanel(content: unknown, tab: Option | undefined, key?: string): ReactElement {
    const hidden = tab !== chosen;
    return (
      <div
        key={key}
        id={panelIdOf(tab)}
        role="tabpanel"
        aria-labelledby={tab && ids.get(tab)}
        aria-label={tab ? undefined : list['aria-label']}
        tabIndex={0}
        className={joinWords('union-tab-panel', props.classNames?.panel)}
        hidden={hidden}
        // An app's class may set a `display`, which would outweigh the attribute.
        style={hidden ? { display: 'none' } : undefined}
      >
        {typeof content === 'function' ? content(tab?.value) : (content as ReactNode)}
      </div>
    );
  }

  return (
    <div {...root} data-pending={pending || undefined}>
      <TabButtons
        settings={props}
        attributes={list}
        tabClass={tabClass}
        tabs={tabs}
        chosen={chosen}
        choose={choose}
        idsOf={(tab) => ({ id: ids.get(tab), 'aria-controls': panelIdOf(tab) })}
      />
      {panels &&
        mounted.map((tab) => renderPanel(findCase(tab.value, panels, null), tab, tab.wire))}
      {hasOnePanel && renderPanel(children, chosen)}
    </div>
  );
}

/** The tabs whose panels are mounted: the chosen one and, if they are kept, those chosen before. */
function useMountedTabs(
  tabs: readonly Option[],
  chosen: Option | undefined,
  keep: boolean | undefined,
): Option[] {
  const [kept, setKept] = useState<readonly string[]>([]);
  if (keep && chosen && !kept.includes(chosen.wire)) setKept([...kept, chosen.wire]);
  return tabs.filter((tab) => tab === chosen || (keep && kept.includes(tab.wire)));
}
