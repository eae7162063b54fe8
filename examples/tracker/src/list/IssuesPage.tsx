import type { ReactElement } from 'react';
import { Tabs, useApiPages } from 'union-kit';
import { Tab } from '../choices';
import { IssuePage } from '../schemas';
import { FilterBar } from './FilterBar';
import { IssueList } from './IssueList';
import { useFilters } from './useFilters';

export function IssuesPage(): ReactElement {
  const [filters, setFilters] = useFilters();
  const list = useApiPages('/api/issues', {
    params: { ...filters },
    schema: IssuePage,
    next: ({ cursor }) => cursor && { cursor },
    keepPreviousData: true,
  });
  const counts = list.data?.at(-1)?.counts;
  return (
    <Tabs
      label="Status"
      options={Tab}
      counts={counts && ((tab) => counts[tab] ?? 0)}
      value={filters.status}
      changeAction={(status) => setFilters({ status })}
    >
      <FilterBar />
      <IssueList
        list={list}
        onClear={() => setFilters({ status: 'all', labels: [], assignee: null })}
      />
    </Tabs>
  );
}
