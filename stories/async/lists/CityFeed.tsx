import { AsyncView, ErrorNotice, LoadingIndicator, useApiPages } from 'union-kit';

interface Page {
  cities: string[];
  after: string | null;
  total: number;
}

export function CityFeed() {
  const feed = useApiPages<Page>('/api/feed', { next: ({ after }) => after && { after } });

  return (
    <AsyncView
      state={feed}
      idle={null}
      loading={<LoadingIndicator />}
      error={(state) => <ErrorNotice error={state} onRetry={state.refetch} />}
      success={({ data, hasMore, loadMore, loadingMore, moreError }) => {
        const cities = data.flatMap((page) => page.cities);
        return (
          <>
            <div className="card">
              <ul className="feed">
                {cities.map((city) => (
                  <li key={city}>{city}</li>
                ))}
              </ul>
            </div>
            {moreError && <ErrorNotice error={moreError} />}
            <div className="row">
              {/* Neither `disabled` nor removed: either would take the keyboard's focus away. */}
              <button className="button" aria-disabled={!hasMore || loadingMore} onClick={loadMore}>
                Load more
              </button>
              <span className="muted" role="status">
                {loadingMore ? 'Loading…' : `${cities.length} of ${data.at(-1)?.total}`}
              </span>
            </div>
          </>
        );
      }}
    />
  );
}
