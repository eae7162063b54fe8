import { mergeEnums, parseEnum, type ValueOf } from 'union-kit/core';
import { MethodKind } from '@/model/paymentMethod';
import { Status } from '@/model/status';

export const Tab = mergeEnums({ All: 'all' } as const, Status);
export type Tab = ValueOf<typeof Tab>;

export interface Filters {
  tab: Tab;
  paidBy: MethodKind[];
}

/** Anyone can edit a URL, so this ignores what is no member. */
export function readFilters(query: Record<string, string | string[] | undefined>): Filters {
  return {
    tab: parseEnum(Tab, query.status) ?? Tab.All,
    paidBy: [query.paidBy].flat().flatMap((text) => parseEnum(MethodKind, text) ?? []),
  };
}

export function listUrl({ tab, paidBy }: Filters): string {
  const query = new URLSearchParams(tab === Tab.All ? {} : { status: tab });
  for (const kind of paidBy) query.append('paidBy', kind);
  return query.size > 0 ? `/invoices?${query}` : '/invoices';
}
