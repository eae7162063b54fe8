import { useState, useSyncExternalStore } from 'react';
import { useCommitEffect } from '../../dom/useCommitEffect.js';

interface ExternalState<State> {
  subscribe: (onChange: () => void) => () => void;
  getState: () => State;
  getServerState: () => State;
}

/** `useSyncExternalStore`, which also catches up on what changed while `<Activity>` hid it. */
export function useExternalState<State>({
  subscribe,
  getState,
  getServerState,
}: ExternalState<State>): State {
  // On a reveal, React 19.2 looks for a change only if its last render had a new function here.
  const state = useSyncExternalStore(subscribe, () => getState(), getServerState);
  const [, renderAgain] = useState<object>();
  // And any React looks only after painting, which would flash the data of a former user.
  useCommitEffect(() => {
    if (getState() !== state) renderAgain({});
    // eslint-disable-next-line react-hooks/exhaustive-deps -- A reveal runs the last render's function.
  }, []);
  return state;
}
