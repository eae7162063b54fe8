import { useRef, useState } from 'react';
import type { SyntheticEvent } from 'react';
import { onFormReset } from '../dom/formReset.js';
import { onPageShow } from '../dom/pageShow.js';
import { useCommitEffect } from '../dom/useCommitEffect.js';
import { useDomEffect } from '../dom/useDomEffect.js';
import { optionsIn, samePlace } from '../options/readOptions.js';
import type { Option } from '../options/readOptions.js';
import { useStableList } from '../options/useStableList.js';
import { onConformUpdate } from './conformUpdates.js';
import type { FieldProps } from './controlProps.js';
import type { NativeItems, Shown } from './nativeItems.js';
import { useBox } from './useBox.js';
import type { Box } from './useBox.js';
import { useValue } from './useValue.js';
import type { ValueStore } from './useValue.js';
import type { BehaviourProps } from './viewProps.js';
import { warnOfMistakes } from './warnOfMistakes.js';

export interface NativeControl
  extends Shown, Pick<ValueStore<unknown>, 'value' | 'lastPick' | 'pending'> {
  box: Box;
  /** The options that the value holds. */
  selected: readonly Option[];
  /** The handler for events after which the DOM may show another choice. */
  report: (event?: SyntheticEvent) => void;
}

/** A control's new value, given what the DOM shows and its former one. `undefined` refuses. */
type ToValue = (picked: readonly Option[], former: unknown, box: Element) => unknown;

/**
 * Keeps the screen, React's state and `FormData` in step for a control made of native elements.
 * The elements are uncontrolled as far as React knows: the choice is written to them in an effect.
 */
export function useNativeControl(
  props: BehaviourProps<HTMLElement> & Pick<FieldProps, 'name' | 'form'>,
  items: NativeItems,
  toValue: ToValue = ([picked]) => oneMember(picked, props.clearable),
  optionsOf = (value: unknown): readonly Option[] => optionsIn(props.options, value),
): NativeControl {
  const { options, handlersRef, name, form, clearable } = props;
  const box = useBox();
  const { value, resetValue, pending, lastPick, change, refuse, reset } = useControlValue(props);
  const selected = optionsOf(value);
  const chosen = useWires(selected);
  const defaults = useWires(resetValue === value ? selected : optionsOf(resetValue));
  const layout = useStableList(options, samePlace);
  if (process.env.NODE_ENV !== 'production') {
    // eslint-disable-next-line react-hooks/rules-of-hooks -- The condition is fixed at build time.
    useCommitEffect(() => warnOfMistakes(props, selected.length ? undefined : value));
  }

  const [served] = useState(() => servedChoice(box, items));
  // What the DOM last showed, so that the several events of one pick are reported once.
  const lastSeen = useRef(served);

  function report(event?: SyntheticEvent): void {
    const element = box.find()!;
    const shown = items.read(element);
    if (lastSeen.current === JSON.stringify(shown)) return;
    lastSeen.current = JSON.stringify(shown);
    const wires = new Set(shown);
    const picked = options.filter(({ wire }) => wires.has(wire));
    const refused = props.readOnly || event?.nativeEvent.defaultPrevented;
    const next = refused ? undefined : toValue(picked, value, element);
    // In each case the effect below runs, and puts the DOM back unless the value follows.
    if (next !== undefined) return change(next, handlersRef.current);
    // A script may empty what the user cannot. As with a reset, handlers that take no null hear nothing.
    if (!event && !refused && !shown.some(Boolean)) return change(null, {});
    event?.stopPropagation();
    refuse();
  }

  /** Reports a pick that came with no event: made before hydration, or restored by the browser. */
  function catchUp(): void {
    items.restore?.(box.find()!, options);
    report();
  }

  useCommitEffect(() => {
    if (served) catchUp();
    // eslint-disable-next-line react-hooks/exhaustive-deps -- Only before the first write.
  }, []);
  useCommitEffect(() => {
    onConformUpdate(items.fieldOf(box.find()!), () => {
      report();
      // It may also have written to the defaults, or to a text box that had just been left.
      refuse();
    });
    // After going back, Chromium restores a form's fields once the page has loaded.
    return onPageShow(catchUp);
  });

  // Not after every render, which could undo a pick between its events. `layout` replaces elements,
  // and a radio whose `name` or `form` changes may pass through another group and lose its check.
  useDomEffect(() => {
    const element = box.find();
    if (!element) return;
    const show = (wires: readonly string[]): void => {
      items.write(element, { chosen: wires, defaults, clearable });
      lastSeen.current = JSON.stringify(wires);
    };
    show(chosen);
    onFormReset(items.fieldOf(element), () => {
      show(defaults);
      reset();
    });
  }, [box, items, chosen, defaults, clearable, layout, name, form, lastPick, reset]);

  return { box, value, selected, lastPick, pending, chosen, defaults, report };
}

/** The box is there during the first render only if it came from a server. */
function servedChoice(box: Box, items: NativeItems): string | undefined {
  const markup = box.find();
  return markup ? JSON.stringify(items.adoptServed(markup)) : undefined;
}

export function oneMember(picked: Option | undefined, clearable: boolean | undefined): unknown {
  if (!picked) return clearable ? null : undefined;
  return picked.disabled ? undefined : picked.value;
}

function useControlValue(props: BehaviourProps<HTMLElement>): ValueStore<unknown> {
  // Form libraries reset a field to `undefined`, which must not hand it back to the last pick.
  const [controlled, setControlled] = useState(props.value !== undefined);
  if (props.value !== undefined && !controlled) setControlled(true);
  return useValue(props, controlled, sameMembers);
}

/** In any order, since a server may sort a list. */
function sameMembers(a: unknown, b: unknown): boolean {
  const [these, those] = [new Set([a ?? []].flat()), new Set([b ?? []].flat())];
  return these.size === those.size && [...these].every((member) => those.has(member));
}

function useWires(options: readonly Option[]): readonly string[] {
  return useStableList(options.map(({ wire }) => wire));
}
