import { useCallback, useState } from 'react';
import { useLateAnswer } from './useLateAnswer.js';
import type { Handlers } from './viewProps.js';

/** What the user last picked. It has no value at first, and again after a reset. */
interface LastPick<V> {
  value?: V;
}

interface ValueSource<V> {
  value?: V | undefined;
  defaultValue?: V | undefined;
}

export interface ValueStore<V> {
  /** What the field shows and submits. */
  value: V | undefined;
  /** What a form reset leads to. */
  resetValue: V | undefined;
  /** Whether a `changeAction` has yet to end. */
  pending: boolean;
  /** New after each change, refusal or reset, even one that leaves the value as it was. */
  lastPick: object;
  /** Takes a new value, and tells the handlers. */
  change: (value: V, handlers: Handlers<V>) => void;
  /** Renders with the value as it is, so that the DOM is put back. */
  refuse: () => void;
  /** Returns an uncontrolled field to its default. It keeps its identity. */
  reset: () => void;
}

/**
 * Holds a field's value: its own, its parent's, or a change that the parent has yet to answer.
 * `isSame` tells whether what the parent gives is a value that the field has sent.
 */
export function useValue<V>(
  { value: given, defaultValue }: ValueSource<V>,
  controlled: boolean,
  isSame: (given: V | undefined, sent: V | undefined) => boolean,
): ValueStore<V> {
  const [lastPick, setLastPick] = useState<LastPick<V>>({});
  const { pending, unanswered, send } = useLateAnswer(given, isSame);

  const controlledValue = unanswered ? unanswered.value : given;
  const resetValue = controlled ? controlledValue : defaultValue;
  return {
    value: !controlled && 'value' in lastPick ? lastPick.value : resetValue,
    resetValue,
    pending,
    lastPick,
    change(value, { onChange, changeAction }) {
      setLastPick(controlled ? {} : { value });
      onChange?.(value);
      // A change with no action has to show too, while the one before it waits.
      if (changeAction || pending) send(value, changeAction);
    },
    refuse: () => setLastPick((former) => ({ ...former })),
    reset: useCallback(() => setLastPick({}), []),
  };
}
