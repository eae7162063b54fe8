import { useState } from 'react';
import type { Dispatch, SetStateAction } from 'react';
import type { Pending } from './useLateAnswer.js';
import type { Option } from '../options/useOptions.js';
import type { BehaviourProps } from './viewProps.js';

/** What the user last picked. It has no value at first, and again after a reset. */
interface LastPick {
  value?: unknown;
}

export interface Choice {
  /** What the control shows and submits. */
  value: unknown;
  /** What a form reset leads to. */
  resetValue: unknown;
  /** New after each pick or reset, even one that leaves the value as it was. */
  lastPick: LastPick;
  setLastPick: Dispatch<SetStateAction<LastPick>>;
}

/** Holds a control's value, controlled or not. */
export function useChoice(
  props: BehaviourProps<HTMLElement>,
  pending: Pending | undefined,
): Choice {
  const [lastPick, setLastPick] = useState<LastPick>({});
  // Form libraries reset a field to `undefined`, which must not hand it back to the last pick.
  const [controlled, setControlled] = useState(props.value !== undefined);
  if (props.value !== undefined && !controlled) setControlled(true);

  const resetValue = controlled ? (pending ?? props).value : props.defaultValue;
  const value = !controlled && 'value' in lastPick ? lastPick.value : resetValue;
  return { value, resetValue, lastPick, setLastPick };
}

/** The options that a value holds, be it one member or a list. */
export function optionsIn(options: readonly Option[], value: unknown): Option[] {
  const values = new Set([value].flat());
  return options.filter((option) => values.has(option.value));
}
