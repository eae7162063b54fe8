import { useState } from 'react';
import { AsyncView, ErrorNotice, LoadingIndicator, useApi } from 'union-kit';

export function CitySearch() {
  const [text, setText] = useState('');
  // Each key press aborts the request before it, so a slow reply never replaces a newer one.
  const cities = useApi<string[]>(text.trim() && '/api/cities', {
    params: { q: text.trim() },
    keepPreviousData: true,
  });

  return (
    <>
      <label className="text-field">
        City
        <input type="search" value={text} onChange={(event) => setText(event.target.value)} />
      </label>
      <AsyncView
        state={cities}
        idle={<p className="muted">Type to search.</p>}
        loading={<LoadingIndicator label="Searching…" />}
        error={(state) => <ErrorNotice error={state} onRetry={state.refetch} />}
        success={({ data, refreshing }) => (
          <>
            <p className="muted" role="status">
              {refreshing ? 'Searching…' : `${data.length} found`}
            </p>
            <ul>
              {data.map((city) => (
                <li key={city}>{city}</li>
              ))}
            </ul>
          </>
        )}
      />
    </>
  );
}
