import { SearchX } from 'lucide-react';
import type { ReactElement } from 'react';
import { AsyncView, ErrorNotice } from 'union-kit';
import { Button } from '../ui/Button';
import { IssueRow } from './IssueRow';
import { noFilters, useFilters } from './useFilters';
import { useIssues } from './useIssues';

export function IssueList(): ReactElement {
  const [filters, setFilters] = useFilters();
  const list = useIssues(filters);
  return (
    <section aria-label="Issues" className="overflow-hidden rounded-xl border">
      <AsyncView
        state={list}
        idle={null}
        loading={<Skeleton />}
        error={(state) => <ErrorNotice className="m-4" error={state} onRetry={state.refetch} />}
        success={({
          data,
          refreshing,
          refreshError,
          hasMore,
          loadMore,
          loadingMore,
          moreError,
        }) => {
          const total = data.at(-1)?.total ?? 0;
          const problem = moreError ?? refreshError;
          return (
            <>
              <p role="status" className="bg-muted px-4 py-2.5 font-medium">
                {total === 1 ? '1 issue' : `${total} issues`}
              </p>
              {total === 0 && <Empty onClear={() => setFilters(noFilters)} />}
              <ul aria-busy={refreshing}>
                {data.flatMap(({ issues }) =>
                  issues.map((issue) => <IssueRow key={issue.id} issue={issue} />),
                )}
              </ul>
              {problem && <ErrorNotice className="m-4" error={problem} />}
              {hasMore && (
                <div className="border-t p-3 text-center">
                  <Button aria-busy={loadingMore} onClick={loadMore}>
                    Load more
                  </Button>
                </div>
              )}
            </>
          );
        }}
      />
    </section>
  );
}

function Skeleton(): ReactElement {
  return (
    <div role="status" aria-label="Loading issues" className="motion-safe:animate-pulse">
      <div className="h-10 bg-muted" />
      {[52, 38, 60, 45, 33, 56, 41, 48].map((width) => (
        <div key={width} className="flex items-center gap-4 border-t px-4 py-4">
          <div className="h-4 w-32 rounded bg-muted" />
          <div className="h-4 rounded bg-muted" style={{ width: `${width}%` }} />
        </div>
      ))}
    </div>
  );
}

function Empty({ onClear }: { onClear: () => void }): ReactElement {
  return (
    <div className="grid justify-items-center gap-3 border-t px-4 py-16">
      <SearchX size={32} className="text-muted-foreground" />
      <h2 className="font-medium">No issue matches these filters</h2>
      <Button onClick={onClear}>Clear the filters</Button>
    </div>
  );
}
