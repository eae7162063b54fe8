const PAGE_SIZE = 25;

/** An issue's place in each order. No two share one, so the last on a page serves as its cursor. */
const RANKS = new Map([
  ['newest', ({ id }) => -id],
  ['oldest', ({ id }) => id],
  ['priority', ({ id, priority }) => -(priority * 1e9 + id)],
]);

/** One page of the issues that a query finds, and how many it would find under each status. */
export function listIssues(issues, { status = 'all', labels = [], assignee, sort, cursor }) {
  const rank = RANKS.get(sort) ?? RANKS.get('newest');
  const wanted = [labels].flat();
  const found = issues
    .filter((issue) => !wanted.length || issue.labels.some((label) => wanted.includes(label)))
    .filter((issue) => !assignee || issue.assignee?.id === Number(assignee));

  const counts = { all: found.length };
  for (const issue of found) counts[issue.status] = (counts[issue.status] ?? 0) + 1;

  const rest = found
    .filter((issue) => status === 'all' || issue.status === status)
    .filter((issue) => !cursor || rank(issue) > Number(cursor))
    .sort((a, b) => rank(a) - rank(b));
  const page = rest.slice(0, PAGE_SIZE);
  return {
    issues: page,
    counts,
    cursor: rest.length > PAGE_SIZE ? String(rank(page.at(-1))) : null,
  };
}
