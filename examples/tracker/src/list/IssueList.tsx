import { SearchX } from 'lucide-react';
import type { ReactElement } from 'react';
import { ErrorNotice, LoadingIndicator, type ApiPagesResult } from 'union-kit';
import type { IssuePage } from '../schemas';
import { Blank } from '../ui/Blank';
import { Button } from '../ui/Button';
import { View } from '../ui/View';
import { IssueRow } from './IssueRow';
import { keepFocus } from './keepFocus';
import { useSetStatus } from './useSetStatus';

interface IssueListProps {
  list: ApiPagesResult<IssuePage>;
  onClear: () => void;
}

export function IssueList({ list, onClear }: IssueListProps): ReactElement {
  const setStatus = useSetStatus();
  const issues = list.data?.flatMap((page) => page.issues) ?? [];
  return (
    <section ref={keepFocus} tabIndex={-1} aria-label="Issues" className="rounded-xl border">
      <View
        state={list}
        isEmpty={() => !issues.length}
        empty={
          <Blank icon={SearchX} title="No issue matches these filters">
            <Button onClick={onClear}>Clear the filters</Button>
          </Blank>
        }
        success={({ refreshing }) => (
          <ul
            aria-busy={refreshing}
            className="divide-y transition-opacity aria-busy:opacity-60 aria-busy:delay-700"
          >
            {issues.map((issue) => (
              <IssueRow key={issue.id} issue={issue} onChange={setStatus} />
            ))}
          </ul>
        )}
      />
      {list.hasMore && (
        <div className="grid justify-items-center gap-3 border-t p-3">
          {list.moreError && <ErrorNotice error={list.moreError} />}
          <Button aria-busy={list.loadingMore} onClick={list.loadMore}>
            Load more
          </Button>
        </div>
      )}
      {list.refreshing && (
        <LoadingIndicator
          label="Updating…"
          className="fixed right-4 bottom-4 rounded-full border bg-background px-3 py-2 shadow-md"
        />
      )}
    </section>
  );
}
