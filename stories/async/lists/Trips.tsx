import { useState } from 'react';
import {
  AsyncView,
  ErrorNotice,
  LoadingIndicator,
  SegmentedControl,
  useApiMutation,
  useApiPages,
} from 'union-kit';

interface Trip {
  city: string;
  visited: boolean;
}

interface Page {
  trips: Trip[];
  after: string | null;
}

const Show = { All: 'all', ToVisit: 'to-visit' } as const;

export function Trips() {
  const [show, setShow] = useState<(typeof Show)[keyof typeof Show]>(Show.All);
  const list = useApiPages<Page>('/api/trips', {
    params: { show },
    next: ({ after }) => after && { after },
  });
  const save = useApiMutation(
    ({ city, visited }: Trip, api) =>
      api.request(`/api/trips/${encodeURIComponent(city)}`, { method: 'PUT', json: { visited } }),
    {
      invalidates: ['/api/trips'],
      optimistic: (trip, set) =>
        set<Page>(
          '/api/trips',
          (page) => ({
            ...page,
            trips: page.trips.map((each) => (each.city === trip.city ? trip : each)),
          }),
          { all: true },
        ),
    },
  );

  return (
    <>
      <SegmentedControl label="Show" options={Show} value={show} onChange={setShow} />
      <AsyncView
        state={list}
        idle={null}
        loading={<LoadingIndicator />}
        error={(state) => <ErrorNotice error={state} onRetry={state.refetch} />}
        success={({ data, hasMore, loadMore, loadingMore, moreError }) => (
          <>
            <div className="card" role="group" aria-label="Visited">
              {data
                .flatMap((page) => page.trips)
                .map(({ city, visited }) => (
                  <label key={city} className="row">
                    <input
                      type="checkbox"
                      checked={visited}
                      onChange={() => save.mutate({ city, visited: !visited })}
                    />
                    {city}
                  </label>
                ))}
            </div>
            {moreError && <ErrorNotice error={moreError} />}
            <div className="row">
              <button className="button" aria-disabled={!hasMore || loadingMore} onClick={loadMore}>
                Load more
              </button>
            </div>
          </>
        )}
      />
      {save.status === 'error' && <ErrorNotice error={save} />}
    </>
  );
}
