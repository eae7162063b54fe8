import { QueryClient, useInfiniteQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { AsyncView, ErrorNotice, LoadingIndicator, fromInfiniteQuery } from 'union-kit';

interface Page {
  cities: string[];
  after: string | null;
}

async function getPage({ pageParam }: { pageParam: string }): Promise<Page> {
  const response = await fetch(`/api/feed?after=${encodeURIComponent(pageParam)}`);
  const body = await response.json();
  if (!response.ok) throw Object.assign(new Error('Refused'), { status: response.status, body });
  return body;
}

export function QueryFeed() {
  const [client] = useState(
    () => new QueryClient({ defaultOptions: { queries: { retry: false } } }),
  );
  const feed = useInfiniteQuery(
    {
      queryKey: ['feed'],
      queryFn: getPage,
      initialPageParam: '',
      getNextPageParam: (page) => page.after,
    },
    client,
  );
  return (
    <AsyncView
      state={fromInfiniteQuery(feed)}
      idle={null}
      loading={<LoadingIndicator />}
      error={(state) => <ErrorNotice error={state} onRetry={state.refetch} />}
      success={({ data, hasMore, loadMore, loadingMore, moreError }) => (
        <>
          <p className="card">{data.flatMap((page) => page.cities).join(', ')}</p>
          {moreError && <ErrorNotice error={moreError} />}
          {hasMore && (
            <button className="button" onClick={loadMore}>
              {loadingMore ? 'Loading…' : 'Load more'}
            </button>
          )}
        </>
      )}
    />
  );
}
