import type { Entry } from '../entry.js';
import type { Reply } from '../entryState.js';
import { keepUnchanged } from '../keepUnchanged.js';
import type { LoadContext } from '../options.js';
import { checkPages, cursorAfter, idOf, loadPage } from './pager.js';
import type { Pager } from './pager.js';

/** Reads a list as far as it is `shown`, each page by the new cursor of the one before. */
export async function readPages(
  pager: Pager,
  entry: Entry,
  shown: () => unknown[],
  context: LoadContext,
): Promise<Reply> {
  const { load, parse, firstCursor } = pager.options;
  const readId = entry.state.fetching.fetch?.id;
  const pages: unknown[] = [];
  const cursors: unknown[] = [];
  let cursor = load && firstCursor;
  do {
    const page = await loadPage(pager, cursor, context);
    if (context.signal.aborted) break;
    cursors.push(idOf(pager, cursor));
    // So that a page which has not changed is not checked again.
    pages.push(keepUnchanged(shown()[pages.length], page, !load && !parse));
    // Where one refresh follows another without a break, `loadMore` would never get its turn.
    const { fetching, more } = entry.state;
    const isBusy = fetching.older || fetching.fetch?.edits.length;
    if (pages.length >= ((isBusy && more.count) || shown().length)) break;
    cursor = cursorAfter(pager, await checkPages(pager, pages, readId), cursors);
  } while (cursor !== undefined);
  return { data: pages, cursors };
}
