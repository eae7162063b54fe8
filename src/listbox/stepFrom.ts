import { move } from '../options/move.js';
import { isOption } from './commands.js';
import type { Row } from './commands.js';
import { canReach } from './listContext.js';
import type { ListContext } from './listContext.js';

/** The row that a key leads to, `step` rows on from `from`. */
export function stepFrom(
  from: Row | undefined,
  step: number,
  query: string | undefined,
  context: ListContext,
): Row | undefined {
  const { commands = [], hasMore } = context;
  const towardsMore = hasMore && step > 0;
  // A key that is held down waits at the last option for the page that is on its way.
  const waits =
    towardsMore && from && isOption(from) && !commands.some(({ kind }) => kind === 'more');
  const rows = [
    ...commands.filter(({ kind }) => kind === 'selectAll'),
    ...context.resultsFor(query),
    ...commands.filter(({ kind }) => kind !== 'selectAll' && !waits),
  ];
  const index = from ? rows.indexOf(from) : -1;
  const next = move(rows, index, step, (row) => !canReach(row, context));
  return towardsMore && next && rows.indexOf(next) < index ? from : next;
}
