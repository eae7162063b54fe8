import { useState } from 'react';
import type { Dispatch, SetStateAction } from 'react';

/** What the user last picked; empty while the control is untouched, and again after a reset. */
export interface LastPick {
  value?: unknown;
}

export interface Choice {
  /** What the control shows and submits. */
  value: unknown;
  /** What a form reset leads to. */
  resetValue: unknown;
  /** A new object after each pick or reset, even one that leaves `value` as it was. */
  lastPick: LastPick;
  setLastPick: Dispatch<SetStateAction<LastPick>>;
}

/** Holds a control's value, controlled or not. */
export function useChoice(value: unknown, defaultValue: unknown): Choice {
  const [lastPick, setLastPick] = useState<LastPick>({});
  // Form libraries reset a field to `undefined`, which must not hand it back to the last pick.
  const [controlled, setControlled] = useState(value !== undefined);
  if (value !== undefined && !controlled) setControlled(true);

  const resetValue = controlled ? value : defaultValue;
  return {
    value: controlled || lastPick.value === undefined ? resetValue : lastPick.value,
    resetValue,
    lastPick,
    setLastPick,
  };
}
