import { useState } from 'react';
import type { Command } from '../../listbox/commands.js';
import type { List } from '../../listbox/list.js';
import type { Translate } from '../../messages/messages.js';
import type { OptionSource } from '../../options/optionTypes.js';
import { describeFailure } from '../describeFailure.js';
import type { Pages, SearchSettings, SearchState } from '../searchSettings.js';

/** What an open list shows, once its results are those of its text. */
export interface Listed {
  text: string;
  count: number;
}

/** The last call of `loadMore`, for as long as the list shows what it did then. */
interface Request extends Listed {
  status: 'pending' | 'settled';
}

export interface Paging extends Pick<List, 'loadingMore' | 'onNearEnd'> {
  hasMore: boolean;
  /** The last row, where the list waits for the user. */
  command: Command | undefined;
}

/** Loads further pages as their place comes near. A failure or an empty page waits for the user. */
export function usePaging(
  { state, retryLabel }: SearchSettings<OptionSource>,
  listed: Listed | undefined,
  translate: Translate,
): Paging {
  const [request, setRequest] = useState<Request>();
  if (request && (request.text !== listed?.text || request.count !== listed.count)) {
    setRequest(undefined);
  }

  const pages: Pages & Pick<SearchState, 'refreshing'> = state ?? {};
  const { loadMore, moreError, loadingMore, refreshing } = pages;
  const hasMore = !!(listed && pages.hasMore && loadMore);
  const isLoading = hasMore && (loadingMore || request?.status === 'pending');
  const isIdle = hasMore && !isLoading;

  function load(): void {
    const sent: Request = { ...listed!, status: 'pending' };
    const settle = (): void =>
      setRequest((now) => (now === sent ? { ...sent, status: 'settled' } : now));
    setRequest(sent);
    Promise.resolve(loadMore!()).then(settle, settle);
  }

  const failure = moreError && describeFailure(moreError, translate);
  const label = moreError ? (retryLabel ?? translate('retry')) : translate('loadMore');
  return {
    hasMore,
    loadingMore: isLoading ? translate('loading') : undefined,
    command:
      isIdle && (moreError || request) ? { kind: 'more', label, failure, run: load } : undefined,
    // A refresh may be that of another key, whose pages these are not.
    onNearEnd:
      isIdle && !moreError && !refreshing ? (byUser) => (byUser || !request) && load() : undefined,
  };
}
