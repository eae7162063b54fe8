import { useState } from 'react';
import { AsyncView, ErrorNotice, LoadingIndicator, useApi, useApiClient } from 'union-kit';

interface Page {
  number: number;
  count: number;
  cities: string[];
}

export function CityPages() {
  const api = useApiClient();
  const [page, setPage] = useState(1);
  const result = useApi<Page>('/api/atlas', { params: { page }, keepPreviousData: true });
  const isLast = page >= (result.data?.count ?? page);

  return (
    <>
      <AsyncView
        state={result}
        idle={null}
        loading={<LoadingIndicator />}
        error={(state) => <ErrorNotice error={state} onRetry={state.refetch} />}
        success={({ data, refreshing }) => (
          <div className="card" aria-busy={refreshing}>
            <ul>
              {data.cities.map((city) => (
                <li key={city}>{city}</li>
              ))}
            </ul>
          </div>
        )}
      />
      <div className="row">
        <button className="button" disabled={page === 1} onClick={() => setPage(page - 1)}>
          Previous
        </button>
        <button
          className="button"
          disabled={isLast}
          onPointerEnter={() =>
            isLast || api.prefetch('/api/atlas', { params: { page: page + 1 } })
          }
          onClick={() => setPage(page + 1)}
        >
          Next
        </button>
        <span className="muted" role="status">
          {result.data?.number === page ? `Page ${page} of ${result.data.count}` : `Page ${page}…`}
        </span>
      </div>
    </>
  );
}
