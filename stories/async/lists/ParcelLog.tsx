import { memo, useEffect, useRef } from 'react';
import { AsyncView, ErrorNotice, LoadingIndicator, useApiPages } from 'union-kit';

interface Page {
  entries: { id: number; text: string }[];
  nextPage: number | null;
}

export function ParcelLog() {
  const log = useApiPages<Page>('/api/log', {
    next: ({ nextPage }) => nextPage && { page: nextPage },
  });

  return (
    <AsyncView
      state={log}
      idle={null}
      loading={<LoadingIndicator />}
      error={(state) => <ErrorNotice error={state} onRetry={state.refetch} />}
      success={({ data, hasMore, loadMore, moreError }) => (
        <section
          className="card"
          aria-label="Parcels"
          // eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- Keys scroll it once it has focus.
          tabIndex={0}
          style={{ height: '16rem', overflow: 'auto' }}
        >
          <ul className="feed">
            {data.map((page, index) => (
              <Entries key={index} page={page} />
            ))}
          </ul>
          {moreError ? (
            <ErrorNotice error={moreError} onRetry={loadMore} />
          ) : hasMore ? (
            // A new one for each page, so that it calls again if it is still in view.
            <WhenSeen key={data.length} onSeen={loadMore} />
          ) : (
            <p className="muted">That is all.</p>
          )}
        </section>
      )}
    />
  );
}

// A page keeps its identity, so only the new one renders.
const Entries = memo(function Entries({ page }: { page: Page }) {
  return page.entries.map(({ id, text }) => <li key={id}>{text}</li>);
});

function WhenSeen({ onSeen }: { onSeen: () => void }) {
  const end = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const observer = new IntersectionObserver((changes) => {
      if (changes.some((change) => change.isIntersecting)) onSeen();
    });
    if (end.current) observer.observe(end.current);
    return () => observer.disconnect();
  }, [onSeen]);

  return (
    <div ref={end}>
      <LoadingIndicator label="Loading more…" />
    </div>
  );
}
