import { useNavigate, useSearchParams } from 'react-router';
import { parseEnum, type ValueOf } from 'union-kit';
import { Sort, Tab } from '../choices';

export interface Filters {
  status: ValueOf<typeof Tab>;
  labels: string[];
  assignee: number | null;
  sort: ValueOf<typeof Sort>;
}

/** The filters in the URL. Anyone can edit that, so what is no member counts as absent. */
export function useFilters(): [Filters, (change: Partial<Filters>) => unknown] {
  const [params] = useSearchParams();
  const navigate = useNavigate();
  const filters = {
    status: parseEnum(Tab, params.get('status')) ?? 'all',
    labels: params.getAll('labels').filter(Boolean),
    assignee: Number(params.get('assignee')) || null,
    sort: parseEnum(Sort, params.get('sort')) ?? Sort.Newest,
  };

  function setFilters(change: Partial<Filters>): unknown {
    // Not `params`, which lags while the last change is still rendering.
    const next = new URLSearchParams(location.search);
    for (const [name, value] of Object.entries(change)) {
      next.delete(name);
      for (const each of [value ?? []].flat()) next.append(name, String(each));
    }
    return navigate(`?${next}`);
  }

  return [filters, setFilters];
}
