import { useRef, useState } from 'react';
import type { SyntheticEvent } from 'react';
import type { FieldProps } from './controlProps.js';
import { onFormReset } from '../dom/formReset.js';
import type { NativeItems, Shown } from './nativeItems.js';
import { onPageShow } from '../dom/pageShow.js';
import { useBox } from './useBox.js';
import type { Box } from './useBox.js';
import { optionsIn, useChoice } from './useChoice.js';
import { useCommitEffect } from '../dom/useCommitEffect.js';
import { useDomEffect } from '../dom/useDomEffect.js';
import { useLateAnswer } from './useLateAnswer.js';
import type { Pending } from './useLateAnswer.js';
import { samePlace } from '../options/useOptions.js';
import type { Option } from '../options/useOptions.js';
import { useStableList } from '../options/useStableList.js';
import type { BehaviourProps } from './viewProps.js';
import { warnOfMistakes } from './warnOfMistakes.js';

export interface NativeControl extends Shown {
  box: Box;
  /** The value as the app knows it, members or not. */
  value: unknown;
  /** The options that the value holds. */
  selected: readonly Option[];
  /** New after each pick or reset, even one that leaves the value as it was. */
  lastPick: object;
  /** The pick that a `changeAction` has yet to answer. */
  pending: Pending | undefined;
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
  toValue: ToValue = ([picked]) => {
    if (!picked) return props.clearable ? null : undefined;
    return picked.disabled ? undefined : picked.value;
  },
  optionsOf = (value: unknown): readonly Option[] => optionsIn(props.options, value),
): NativeControl {
  const { options, handlersRef, name, form, clearable } = props;
  const box = useBox();
  const { pending, send } = useLateAnswer();
  const { value, resetValue, lastPick, setLastPick } = useChoice(props, pending);
  const selected = optionsOf(value);
  const chosen = useWires(selected);
  const defaults = useWires(resetValue === value ? selected : optionsOf(resetValue));
  const layout = useStableList(options, samePlace);
  if (process.env.NODE_ENV !== 'production') {
    // eslint-disable-next-line react-hooks/rules-of-hooks -- The condition is fixed at build time.
    useCommitEffect(() => warnOfMistakes(props, selected.length ? undefined : value));
  }

  // The box is there during the first render only if it came from a server.
  const [served] = useState(() => {
    const markup = box.find();
    return markup && JSON.stringify(items.adoptServed(markup));
  });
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
    // Either way the effect below runs, and puts the DOM back unless the value follows.
    if (next === undefined) {
      event?.stopPropagation();
      setLastPick((former) => ({ ...former }));
    } else {
      setLastPick({ value: next });
      const { onChange, changeAction } = handlersRef.current;
      onChange?.(next);
      if (changeAction || pending) send(next, changeAction);
    }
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
  // After going back, Chromium restores a form's fields once the page has loaded.
  useCommitEffect(() => onPageShow(catchUp));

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
      setLastPick({});
    });
  }, [box, items, chosen, defaults, clearable, layout, name, form, lastPick, setLastPick]);

  return { box, value, selected, lastPick, pending, chosen, defaults, report };
}

function useWires(options: readonly Option[]): readonly string[] {
  return useStableList(options.map(({ wire }) => wire));
}
