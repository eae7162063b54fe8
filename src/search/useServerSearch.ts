import { useEffect, useInsertionEffect, useRef, useState } from 'react';
import type { OptionSource } from '../options/optionTypes.js';
import { useCommitEffect } from '../dom/useCommitEffect.js';
import type { Option } from '../options/useOptions.js';
import type { SearchSettings, SearchState } from './searchSettings.js';

/** How long a parent may take to show that it has heard `onSearch`, as a router does. */
const PATIENCE = 400;

/** The last text that `onSearch` got, and how far its answer is. */
type Asked = { text: string } & (
  | { stage: 'sent'; options: readonly Option[]; data: unknown }
  | { stage: 'loading' | 'answered' }
  // The state is still `success`, but with the data of a former text.
  | { stage: 'failed' }
);

export interface ServerSearch {
  /** Whether the results are those of a former text, or are yet to come. */
  busy: boolean;
  /** The message of a search that has failed. */
  failure: string | undefined;
  retry: (() => void) | undefined;
}

type Props = SearchSettings<OptionSource> & { options: readonly Option[] };

/**
 * Sends the typed text to `onSearch`, and tells whether `options` answer it yet.
 *
 *     user     types        rests
 *     kit                   onSearch
 *     state    success      success     refreshing   success     refreshing (a poll)
 *     stage    answered     sent        loading      answered    answered
 *     busy     yes          yes         yes          no          no
 */
export function useServerSearch(props: Props, query: string | undefined): ServerSearch {
  const { onSearch, state, options } = props;
  const [asked, setAsked] = useState<Asked>({ text: '', stage: 'answered' });
  const stage = stageNow(asked, options, state);
  if (stage && stage !== asked.stage) setAsked({ text: asked.text, stage });

  const latest = useRef(props);
  useInsertionEffect(() => {
    latest.current = props;
  });

  function awaitAnswer(text: string): void {
    const { options, state } = latest.current;
    setAsked({ text, stage: 'sent', options, data: state?.data });
  }

  const formerQuery = useRef(query);
  useCommitEffect(() => {
    const dropped = query === undefined && !!(formerQuery.current || asked.text);
    formerQuery.current = query;
    if (!onSearch) return undefined;
    const text = query ?? '';
    const send = (): void => {
      if (text !== asked.text) awaitAnswer(text);
      latest.current.onSearch?.(text);
    };
    if (dropped) send();
    if (dropped || text === asked.text) return undefined;
    const timer = setTimeout(send, props.searchDelay ?? 200);
    return () => clearTimeout(timer);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- A parent's render must not restart the delay.
  }, [query, !onSearch]);

  // A parent that trims the text, say, may have nothing to change.
  useEffect(() => {
    if (asked.stage !== 'sent') return undefined;
    const timer = setTimeout(
      () => setAsked({ text: asked.text, stage: outcome(latest.current.state) }),
      PATIENCE,
    );
    return () => clearTimeout(timer);
  }, [asked]);

  const waiting = asked.stage === 'sent' || asked.stage === 'loading';
  const behind = !!onSearch && (waiting || (query ?? '') !== asked.text);
  const failed =
    state?.status === 'error' ? state : asked.stage === 'failed' && state?.refreshError;
  return {
    busy: behind || state?.status === 'loading',
    failure: failed && !behind ? failed.message : undefined,
    retry:
      state?.refetch &&
      (() => {
        awaitAnswer(asked.text);
        state.refetch!();
      }),
  };
}

/** The stage that `state` shows the search to be at, where it shows any. */
function stageNow(
  asked: Asked,
  options: readonly Option[],
  state: SearchState | undefined,
): 'loading' | 'answered' | 'failed' | undefined {
  if (asked.stage === 'answered') return undefined;
  if (state?.status === 'loading' || state?.refreshing) return 'loading';
  const unheard = asked.stage === 'sent' && asked.options === options && asked.data === state?.data;
  return unheard ? undefined : outcome(state);
}

function outcome(state: SearchState | undefined): 'answered' | 'failed' {
  return state?.refreshError ? 'failed' : 'answered';
}
