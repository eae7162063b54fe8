import { useCallback, useInsertionEffect, useRef, useState } from 'react';
import type { ListContext } from './listContext.js';
import { CLOSED, reduceList } from './listState.js';
import type { ListEvent, ListState, Transition } from './listState.js';

export interface ListStore {
  state: ListState;
  /** Applies an event to the latest state, which a pick's blur meets before it has rendered. */
  apply: (event: ListEvent, context: ListContext) => Transition;
  /** Starts anew, as after a form's reset. It keeps its identity. */
  reset: () => void;
}

/** Holds a list's state. A list that is `locked` is closed. */
export function useListState(locked: boolean): ListStore {
  const [state, setState] = useState(CLOSED);
  if (locked && state !== CLOSED) setState(CLOSED);

  const latest = useRef(state);
  useInsertionEffect(() => {
    latest.current = state;
  }, [state]);

  function apply(event: ListEvent, context: ListContext): Transition {
    if (locked) return { state: CLOSED };
    const transition = reduceList(latest.current, event, context);
    setState((latest.current = transition.state));
    return transition;
  }

  const reset = useCallback(() => setState((latest.current = CLOSED)), []);
  return { state, apply, reset };
}
