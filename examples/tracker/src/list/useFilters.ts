import { useNavigate, useSearchParams } from 'react-router';
import { parseEnum } from 'union-kit';
import { Sort, Status, Topic } from '../choices';

export interface Filters {
  status: Status | null;
  labels: Topic[];
  assignee: number | null;
  sort: Sort;
}

export const noFilters = { status: null, labels: [], assignee: null } satisfies Partial<Filters>;

/** The filters in the URL. Anyone can edit that, so what is no member counts as absent. */
export function useFilters(): [Filters, (change: Partial<Filters>) => unknown] {
  const [params] = useSearchParams();
  const navigate = useNavigate();
  const filters = {
    status: parseEnum(Status, params.get('status')) ?? null,
    labels: params.getAll('labels').flatMap((text) => parseEnum(Topic, text) ?? []),
    assignee: Number(params.get('assignee')) || null,
    sort: parseEnum(Sort, params.get('sort')) ?? Sort.Newest,
  };

  function setFilters(change: Partial<Filters>): unknown {
    // Not `params`, which lags while the last change is still rendering. Behind a route's loader
    // `location` would lag too: the manual's "State in the URL" submits a form for that.
    const next = new URLSearchParams(location.search);
    for (const [name, value] of Object.entries(change)) {
      next.delete(name);
      for (const each of [value ?? []].flat()) next.append(name, String(each));
    }
    return navigate(`?${next}`);
  }

  return [filters, setFilters];
}
