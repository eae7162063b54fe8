import type { ReactElement } from 'react';
import { Combobox, MultiCombobox, SegmentedControl, Select, useApi } from 'union-kit';
import { Sort, Status, Topic } from '../choices';
import { statusLabels } from '../labels';
import { toOption, usePeopleSearch } from '../people';
import { Person } from '../schemas';
import { useFilters } from './useFilters';

export function FilterBar(): ReactElement {
  const [filters, setFilters] = useFilters();
  const people = usePeopleSearch();
  // A link holds only the id, and the search may not list that person.
  const assignee = useApi(filters.assignee !== null && `/api/people/${filters.assignee}`, {
    schema: Person,
  });
  return (
    <search className="grid grid-cols-1 items-start gap-3 sm:grid-cols-2 lg:grid-cols-[11rem_1fr_15rem_auto]">
      <Select
        label="Status"
        placeholder="Any status"
        clearable
        options={Status}
        labels={statusLabels}
        value={filters.status}
        changeAction={(status) => setFilters({ status })}
      />
      <MultiCombobox
        label="Labels"
        placeholder="Any label"
        clearable
        options={Topic}
        value={filters.labels}
        changeAction={(labels) => setFilters({ labels })}
      />
      <Combobox
        label="Assignee"
        placeholder="Anyone"
        clearable
        {...people}
        knownOptions={assignee.data ? [toOption(assignee.data)] : []}
        value={filters.assignee}
        changeAction={(id) => setFilters({ assignee: id })}
      />
      <SegmentedControl
        label="Sort by"
        options={Sort}
        value={filters.sort}
        changeAction={(sort) => setFilters({ sort })}
      />
    </search>
  );
}
