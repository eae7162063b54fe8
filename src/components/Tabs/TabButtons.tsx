import { useState } from 'react';
import type { HTMLAttributes, KeyboardEvent, ReactElement } from 'react';
import { joinWords } from '../../dom/joinWords.js';
import { useTranslate } from '../../messages/useTranslate.js';
import { countOf } from '../../options/counts.js';
import { move } from '../../options/move.js';
import type { Option } from '../../options/readOptions.js';
import { reveal } from './keepInView.js';
import { renderTab } from './renderTab.js';
import { TabList } from './TabList.js';
import type { TabsViewProps } from './tabsProps.js';

interface TabButtonsProps {
  settings: Pick<TabsViewProps, 'activation' | 'orientation' | 'renderOption' | 'counts'>;
  attributes: HTMLAttributes<HTMLElement>;
  tabClass: string;
  tabs: readonly Option[];
  chosen: Option | undefined;
  choose: (tab: Option) => void;
  idsOf: (tab: Option) => Pick<HTMLAttributes<HTMLElement>, 'id' | 'aria-controls'>;
}

/** The `tablist`, with one tab stop and the keys that the APG gives it. */
export function TabButtons(props: TabButtonsProps): ReactElement {
  const { settings, tabs, chosen, choose } = props;
  const { orientation = 'horizontal', renderOption, counts } = settings;
  const translate = useTranslate();
  // The stop follows focus, so that Tab leaves the list from any tab, chosen or not.
  const [focused, setFocused] = useState<string>();
  const stop =
    tabs.find(({ wire }) => wire === focused) ??
    [chosen, ...tabs].find((tab) => tab && !tab.disabled) ??
    chosen ??
    tabs[0];

  function onKeyDown(event: KeyboardEvent<HTMLElement>, from: number): void {
    const next = findTarget(event, tabs, from, orientation === 'vertical');
    if (!next) return;
    event.preventDefault();
    const track = event.currentTarget.parentElement!;
    const button = track.children[tabs.indexOf(next)] as HTMLElement;
    reveal(track.parentElement!, button);
    button.focus();
    if (settings.activation !== 'manual') choose(next);
  }

  function nameOf({ label, value }: Option): string | undefined {
    const count = counts && countOf(counts, value);
    return joinWords(label, count !== undefined && translate('count', { count }));
  }

  return (
    <TabList
      as="div"
      chosen={chosen?.wire}
      {...props.attributes}
      role="tablist"
      aria-orientation={orientation}
    >
      {tabs.map((tab, index) => (
        <button
          key={tab.wire}
          {...props.idsOf(tab)}
          type="button"
          role="tab"
          className={props.tabClass}
          tabIndex={tab === stop ? 0 : -1}
          aria-label={renderOption && nameOf(tab)}
          aria-selected={tab === chosen}
          // With `disabled`, a tab that has focus would lose it.
          aria-disabled={tab.disabled || undefined}
          onClick={() => choose(tab)}
          onKeyDown={(event) => onKeyDown(event, index)}
          onFocus={() => setFocused(tab.wire)}
          onBlur={() => setFocused(undefined)}
        >
          {renderTab(tab, tab === chosen, settings)}
        </button>
      ))}
    </TabList>
  );
}

/** The tab that a key leads to. The arrows across the list are left to the page. */
function findTarget(
  event: KeyboardEvent<HTMLElement>,
  tabs: readonly Option[],
  from: number,
  vertical: boolean,
): Option | undefined {
  if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return undefined;
  const isDisabled = ({ disabled }: Option): boolean => !!disabled;
  if (event.key === 'Home') return move(tabs, -1, 1, isDisabled);
  if (event.key === 'End') return move(tabs, -1, -1, isDisabled);
  const right = getComputedStyle(event.currentTarget).direction === 'rtl' ? -1 : 1;
  const steps: Record<string, number> = vertical
    ? { ArrowDown: 1, ArrowUp: -1 }
    : { ArrowRight: right, ArrowLeft: -right };
  const step = steps[event.key];
  return step ? move(tabs, from, step, isDisabled) : undefined;
}
