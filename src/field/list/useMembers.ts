import { useRef } from 'react';
import type { Option } from '../../options/readOptions.js';
import type { SearchSetup } from '../../search/useSearch.js';
import type { FieldProps } from '../controlProps.js';
import { enterPick } from '../entry/entryItems.js';
import type { NativeItems } from '../nativeItems.js';
import { oneMember, useNativeControl } from '../useNativeControl.js';
import type { NativeControl } from '../useNativeControl.js';
import type { BehaviourProps } from '../viewProps.js';
import { isPartial, useOptionsOf } from './useOptionsOf.js';
import type { OptionFinder, Sources } from './useOptionsOf.js';

type Props = Sources & BehaviourProps<HTMLElement> & Pick<FieldProps, 'name' | 'form'>;

/** The value of a control that draws its own list, and has a `FormEntry`. */
export interface Members extends Pick<SearchSetup, 'onSelect'> {
  control: NativeControl;
}

export function useOneMember(props: Props, items: NativeItems): Members {
  // Form libraries start an empty field with '', which must not pass for a result.
  const finder = useOptionsOf(props, (value) => isPartial(props) && value !== '');
  return useMembers(props, items, finder, ([option]) => oneMember(option, props.clearable));
}

/** `beforeChange` hears how many members there are about to be, ahead of the render. */
export function useSeveralMembers(
  props: Props,
  items: NativeItems,
  max = Infinity,
  beforeChange?: (count: number) => void,
): Members {
  const finder = useOptionsOf(props, () => true);
  return useMembers(props, items, finder, (held, before) => {
    const after = new Set(held);
    if (!mayChange(new Set(before), after, max)) return undefined;
    beforeChange?.(after.size);
    return [...after].map(({ value }) => value);
  });
}

/** `toValue` gets the options that the form entry holds, and those of the former value. */
function useMembers(
  props: Props,
  items: NativeItems,
  { optionsOf, remember }: OptionFinder,
  toValue: (held: readonly Option[], before: readonly Option[]) => unknown,
): Members {
  // The options of the pick that is being entered, which `options` may lack.
  const entering = useRef<readonly Option[]>([]);
  const control = useNativeControl(
    props,
    items,
    (listed, former, box) => {
      const before = optionsOf(former);
      const known = [...entering.current, ...listed, ...before];
      const byWire = new Map(known.map((option) => [option.wire, option]));
      const held = items.read(box).flatMap((wire) => byWire.get(wire) ?? []);
      return toValue(held, before);
    },
    optionsOf,
  );

  function onSelect(selected: readonly Option[], created?: Option): void {
    const wires = selected.map(({ wire }) => wire);
    remember(selected, created);
    entering.current = selected;
    enterPick(control.box.find()!, wires);
    entering.current = [];
  }
  return { control, onSelect };
}

function mayChange(was: ReadonlySet<Option>, is: ReadonlySet<Option>, max: number): boolean {
  const isLocked = (option: Option): unknown =>
    option.disabled && was.has(option) !== is.has(option);
  return ![...was, ...is].some(isLocked) && (is.size <= max || is.size <= was.size);
}
