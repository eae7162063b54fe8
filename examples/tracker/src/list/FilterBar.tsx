import type { ReactElement } from 'react';
import { MultiPicker, Picker, useApi } from 'union-kit';
import { Sort } from '../choices';
import { personOption, useLabels, usePeople } from '../options';
import { Person } from '../schemas';
import { useFilters } from './useFilters';

export function FilterBar(): ReactElement {
  const [{ labels, assignee, sort }, setFilters] = useFilters();
  // A link holds only the id, and the search may not list that person.
  const chosen = useApi(assignee !== null && `/api/people/${assignee}`, { schema: Person });
  return (
    <search className="mb-4 flex flex-wrap items-center gap-2">
      <MultiPicker
        variant="filter"
        label="Labels"
        searchable
        {...useLabels()}
        value={labels}
        changeAction={(next) => setFilters({ labels: next })}
      />
      <Picker
        variant="filter"
        label="Assignee"
        clearable
        {...usePeople()}
        knownOptions={chosen.data ? [personOption(chosen.data)] : []}
        knownState={chosen}
        value={assignee}
        changeAction={(next) => setFilters({ assignee: next })}
      />
      <Picker
        variant="filter"
        label="Sort"
        options={Sort}
        value={sort}
        changeAction={(next) => setFilters({ sort: next })}
      />
    </search>
  );
}
