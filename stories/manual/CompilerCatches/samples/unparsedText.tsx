import { match, parseEnum } from 'union-kit';

export function pageSize(query: URLSearchParams): number {
  const view = parseEnum(['list', 'grid'], query.get('view')) ?? 'list';
  return match(view, { list: () => 20, grid: () => 48 });
}
