import { useState } from 'react';
import { useValue } from '../../field/useValue.js';
import type { Handlers } from '../../field/viewProps.js';
import { optionsIn, type Option } from '../../options/readOptions.js';
import type { TabsViewProps } from './tabsProps.js';

interface ChosenTab {
  /** There is none while a parent gives a value that is no member. */
  chosen: Option | undefined;
  /** Whether a `changeAction` has yet to end. */
  pending: boolean;
  choose: (tab: Option) => void;
}

/** Holds which tab is chosen, as a control holds its value. Uncontrolled, one always is. */
export function useChosenTab(tabs: readonly Option[], props: TabsViewProps): ChosenTab {
  const find = (value: unknown): Option | undefined => optionsIn(tabs, [value])[0];
  const [controlled, setControlled] = useState(props.value !== undefined);
  if (props.value !== undefined && !controlled) setControlled(true);

  // The start is kept, so that the panel does not change under the user when another tab is enabled.
  const first = find(props.defaultValue) ?? tabs.find(({ disabled }) => !disabled);
  const [startWire, setStartWire] = useState(first?.wire);
  const start = tabs.find(({ wire }) => wire === startWire) ?? first;
  if (start && start.wire !== startWire) setStartWire(start.wire);

  const { value, pending, change } = useValue<unknown>(
    { value: props.value },
    controlled,
    Object.is,
  );
  const chosen = find(value) ?? (controlled ? undefined : start);
  return {
    chosen,
    pending,
    choose(tab) {
      if (tab !== chosen && !tab.disabled) change(tab.value, props as Handlers);
    },
  };
}
