import { useState, useSyncExternalStore } from 'react';
import { useCommitEffect } from '../../dom/useCommitEffect.js';

interface ExternalState<State> {
  subscribe: (onChange: () => void) => () => void;
  getState: () => State;
  getServerState: () => State;
  /** Called before the browser paints, and before anyone subscribes. */
  onShow?: () => void;
}

/**
 * `useSyncExternalStore`, which also catches up on what changed while `<Activity>` hid it. `onShow`
 * is called at that time too, and for a new source or `input`.
 */
export function useExternalState<State>(source: ExternalState<State>, input?: unknown): State {
  const { subscribe, getState, getServerState, onShow } = source;
  // On a reveal, React 19.2 looks for a change only if its last render had a new function here.
  const state = useSyncExternalStore(subscribe, () => getState(), getServerState);
  const [, renderAgain] = useState<object>();
  // And any React looks only after painting, which would flash the data of a former user.
  useCommitEffect(() => {
    onShow?.();
    if (getState() !== state) renderAgain({});
    // eslint-disable-next-line react-hooks/exhaustive-deps -- A reveal runs the last render's function.
  }, [source, input]);
  return state;
}
