import { useCallback, useInsertionEffect, useRef, useState } from 'react';
import type { ListContext, Selection } from './listContext.js';
import { CLOSED, openedAt, reduceList } from './listState.js';
import type { ListEvent, ListState, Transition } from './listState.js';

export interface ListStore {
  state: ListState;
  /** Applies an event to the latest state, which a pick's blur meets before it has rendered. */
  apply: (event: ListEvent, context: ListContext) => Transition & { former: ListState };
  /** Starts anew, as after a form's reset. It keeps its identity. */
  reset: () => void;
}

/** Holds a list's state. A list that is `locked` is closed; any other follows `open`, if given. */
export function useListState(
  selection: Selection,
  locked: boolean,
  open: boolean | undefined,
): ListStore {
  // While `open` is false this may be ahead of it, with what was typed to open the list.
  const [own, setState] = useState(CLOSED);
  const [wasOpen, setWasOpen] = useState(open);
  if (open !== wasOpen) setWasOpen(open);
  if (locked || (wasOpen && !open)) {
    if (own !== CLOSED) setState(CLOSED);
  } else if (open && own === CLOSED) {
    setState(openedAt(selection));
  }
  const state = open === false ? CLOSED : own;

  const latest = useRef(state);
  useInsertionEffect(() => {
    latest.current = state;
  }, [state, own]);

  const apply: ListStore['apply'] = (event, context) => {
    const former = latest.current;
    if (locked) return { state: CLOSED, former };
    const transition = reduceList(former, event, context);
    setState((latest.current = transition.state));
    return { ...transition, former };
  };

  const reset = useCallback(() => setState((latest.current = CLOSED)), []);
  return { state, apply, reset };
}
