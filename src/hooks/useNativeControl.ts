import { useId, useImperativeHandle, useRef, useState } from 'react';
import type { ForwardedRef, RefObject, SyntheticEvent } from 'react';
import { findMember, readEnum } from '../enum/readEnum.js';
import { onFormReset } from './formReset.js';
import { adoptServed, readShown } from './nativeItems.js';
import { useChoice } from './useChoice.js';
import { useCommitEffect } from './useCommitEffect.js';
import { useControlWarnings } from './useControlWarnings.js';
import { useOptions } from './useOptions.js';
import type { Option, OptionProps } from './useOptions.js';
import { useStableList } from './useStableList.js';

/** The props that decide a control's behaviour, with the enum's type erased. */
export interface BehaviourProps extends OptionProps {
  value?: unknown;
  defaultValue?: unknown;
  onChange?: ((value: never) => void) | undefined;
  readOnly?: boolean | undefined;
  clearable?: boolean | undefined;
}

export interface NativeControl<Control> {
  /** Goes on an element around the items, and starts the ids of the other parts. */
  id: string;
  element: RefObject<Control | null>;
  options: readonly Option[];
  /** The value as the app knows it, members or not. */
  value: unknown;
  /** The wire forms of what is chosen, and of what a reset leads to. */
  chosen: readonly string[];
  defaults: readonly string[];
  /** The handler for events after which the DOM may show another choice. */
  report: (event?: SyntheticEvent) => void;
}

/** How one kind of control maps its value to the DOM and back. */
export interface ControlKind<Control> {
  write(control: Control, chosen: readonly string[], defaults: readonly string[]): void;
  /** The new value, given what the DOM shows; `undefined` refuses the change. */
  toValue(picked: readonly Option[], former: unknown, props: BehaviourProps): unknown;
}

/** The new value of a control that holds one member. */
export const toSingleValue: ControlKind<Element>['toValue'] = ([picked], _, { clearable }) => {
  if (picked) return picked.disabled ? undefined : picked.value;
  return clearable ? null : undefined;
};

/**
 * Keeps the screen, React's state and `FormData` in step for a control made of native elements.
 * The elements are uncontrolled as far as React knows: the choice is written to them in an effect,
 * so that they need not be rebuilt at each render.
 */
export function useNativeControl<Control extends HTMLElement>(
  props: BehaviourProps,
  ref: ForwardedRef<Control>,
  { write, toValue }: ControlKind<Control>,
): NativeControl<Control> {
  const id = useId();
  const element = useRef<Control>(null);
  const options = useOptions(props);
  const { value, resetValue, lastPick, setLastPick } = useChoice(props.value, props.defaultValue);
  const chosen = useStableList(wiresOf(props, value));
  const defaults = useStableList(wiresOf(props, resetValue));
  // Only these changes replace elements. Writing after others could undo a pick between its events.
  const layout = useStableList(options, (a, b) => a.wire === b.wire && a.group === b.group);

  // An element has this id during the first render only if it came from a server.
  const [served] = useState(() => {
    const markup = globalThis.document?.getElementById(id);
    return markup ? JSON.stringify(adoptServed(markup)) : undefined;
  });
  // What the DOM last showed, so that the several events of one pick are reported once.
  const lastSeen = useRef(served);

  function report(event?: SyntheticEvent): void {
    const shown = readShown(element.current!);
    if (lastSeen.current === (lastSeen.current = JSON.stringify(shown))) return;
    const wires = new Set(shown);
    const picked = options.filter(({ wire }) => wires.has(wire));
    const allowed = !props.readOnly && !event?.nativeEvent.defaultPrevented;
    const next = allowed ? toValue(picked, value, props) : undefined;
    // Either way the effect below runs, and puts the DOM back unless the value follows.
    if (next === undefined) {
      event?.stopPropagation();
      setLastPick((former) => ({ ...former }));
    } else {
      setLastPick({ value: next });
      // `next` was looked up among the members, so it has the type that the caller's enum gives.
      props.onChange?.(next as never);
    }
  }

  useCommitEffect(() => {
    onFormReset(element.current!, () => {
      lastSeen.current = undefined;
      setLastPick({});
    });
    if (served && lastSeen.current === served) report();
    // eslint-disable-next-line react-hooks/exhaustive-deps -- Only a pick made before hydration.
  }, []);

  useCommitEffect(() => {
    write(element.current!, chosen, defaults);
    lastSeen.current = JSON.stringify(readShown(element.current!));
  }, [write, chosen, defaults, layout, lastPick]);

  useImperativeHandle(ref, () => element.current!, []);
  useControlWarnings(element, props, value);

  return { id, element, options, value, chosen, defaults, report };
}

function wiresOf({ options }: OptionProps, value: unknown): string[] {
  const members = readEnum(options);
  const values: unknown[] = Array.isArray(value) ? value : [value];
  return values.map((item) => findMember(members, item)?.wire).filter((wire) => wire !== undefined);
}
