import { match, useApiPages, type ApiPagesResult } from 'union-kit';
import { IssuePage } from '../schemas';
import type { Filters } from './useFilters';

/** json-server gives the rows as the body, and the rest in headers. */
async function parse(reply: Response): Promise<unknown> {
  return {
    issues: await reply.json(),
    total: Number(reply.headers.get('x-total-count')),
    hasNext: /rel="next"/.test(reply.headers.get('link') ?? ''),
  };
}

export function useIssues({ status, labels, assignee, sort }: Filters): ApiPagesResult<IssuePage> {
  const order = match(sort, {
    newest: () => ({ _sort: 'id', _order: 'desc' }),
    oldest: () => ({ _sort: 'id', _order: 'asc' }),
    priority: () => ({ _sort: 'priority,id', _order: 'desc,desc' }),
  });
  return useApiPages('/api/issues', {
    params: {
      status,
      labels_like: labels,
      'assignee.id': assignee,
      ...order,
      _page: 1,
      _limit: 25,
    },
    parse,
    schema: IssuePage,
    next: (page, pages) => page.hasNext && { _page: pages.length + 1 },
    keepPreviousData: true,
  });
}
