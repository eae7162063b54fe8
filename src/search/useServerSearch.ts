import { useEffect, useRef, useState } from 'react';
import { useCommitEffect } from '../dom/useCommitEffect.js';
import { useLatest } from '../dom/useLatest.js';
import type { Translate } from '../messages/messages.js';
import type { OptionSource } from '../options/optionTypes.js';
import type { Option } from '../options/readOptions.js';
import { describeFailure } from './describeFailure.js';
import { NOTHING_SENT, isWaiting, reduceProgress } from './searchProgress.js';
import type { Progress, ProgressEvent, Shown } from './searchProgress.js';
import type { SearchSettings } from './searchSettings.js';

export interface ServerSearch {
  /** Whether the results are those of a former text, or are yet to come. */
  busy: boolean;
  /** Why the search has failed, in words for the user. */
  failure: string | undefined;
  retry: (() => void) | undefined;
}

type Props = SearchSettings<OptionSource> & { options: readonly Option[] };

/** Sends the typed text to `onSearch`, and tells whether `options` answer it yet. */
export function useServerSearch(
  props: Props,
  query: string | undefined,
  translate: Translate,
): ServerSearch {
  const { onSearch, state } = props;
  const latest = useLatest(props);
  const [progress, awaitAnswer] = useProgress(props);
  // The text that the parent has, and the page on which it got it.
  const sent = useRef({ text: '', path: '' });

  const formerQuery = useRef(query);
  useCommitEffect(() => {
    const dropped = query === undefined && !!(formerQuery.current || progress.text);
    formerQuery.current = query;
    if (!onSearch) return undefined;
    const text = query ?? '';
    const send = (): void => {
      if (text !== progress.text) awaitAnswer(text, latest.current);
      sent.current = { text, path: location.pathname };
      latest.current.onSearch?.(text);
    };
    if (dropped) send();
    if (dropped || text === progress.text) return undefined;
    const timer = setTimeout(send, props.searchDelay ?? 200);
    return () => clearTimeout(timer);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- A parent's render must not restart the delay.
  }, [query, !onSearch]);

  // Unmounting drops the text too. On another page, a router's `onSearch` would lead back from it.
  useEffect(
    () => () => {
      const { text, path } = sent.current;
      if (text && path === location.pathname) latest.current.onSearch?.('');
    },
    [latest],
  );

  const behind = !!onSearch && (isWaiting(progress) || (query ?? '') !== progress.text);
  const failed =
    state?.status === 'error' ? state : progress.stage === 'failed' && state?.refreshError;
  return {
    busy: behind || state?.status === 'loading',
    failure: failed && !behind ? describeFailure(failed, translate) : undefined,
    retry:
      state?.refetch &&
      (() => {
        awaitAnswer(progress.text, props);
        state.refetch!();
      }),
  };
}

/** Gives the progress as of this render, and the function that starts the wait for a text. */
function useProgress(shown: Shown): [Progress, (text: string, shown: Shown) => void] {
  const [former, setProgress] = useState(NOTHING_SENT);
  const progress = reduceProgress(former, { type: 'render', shown });
  if (progress !== former) setProgress(progress);
  const dispatch = (event: ProgressEvent): void => setProgress((now) => reduceProgress(now, event));

  const { stage, wait } = progress;
  useCommitEffect(() => {
    if (stage !== 'unheard') return undefined;
    // A parent that trims the text, say, may have nothing to change.
    const timer = setTimeout(() => dispatch({ type: 'timeout' }), wait);
    return () => clearTimeout(timer);
  }, [stage, wait, progress.shown]);

  return [progress, (text, shown) => dispatch({ type: 'send', text, at: Date.now(), shown })];
}
