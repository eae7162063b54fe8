import { manualServer } from './manualServer';
import { FATES } from './modelServer';
import { serveInSteps } from './serveInSteps';

const PAGE_SIZE = 2;

/** What a change does to some rows, on the server or in an updater. `takesNew` is for the end of a view. */
export function applyChange(rows, { kind, id, title }, takesNew = true) {
  const edit = (change) => rows.map((row) => (row.id === id ? { ...row, ...change(row) } : row));
  if (kind === 'like') return edit(({ likes }) => ({ likes: likes + 1 }));
  if (kind === 'rename') return edit(() => ({ title }));
  if (kind === 'remove') return rows.filter((row) => row.id !== id);
  return takesNew ? [...rows, { id, title, likes: 0 }].sort((a, b) => a.id - b.id) : rows;
}

/**
 * Rows with a counter and a title, on a server that handles a request at one moment and delivers the
 * reply at a later one. A POST makes a change and gives all rows. A GET gives all, the `odd` ones,
 * or a `paged` part `after` an id.
 */
export function shopServer(options) {
  const { calls, ...rest } = manualServer(options);
  let rows = [1, 2, 3, 4, 5].map((id) => ({ id, title: 'first', likes: 0 }));

  function read(url) {
    const query = new URLSearchParams(url.split('?')[1]);
    const found = rows.filter(({ id }) => id > query.get('after') && (!query.has('odd') || id % 2));
    const hasMore = query.has('paged') && found.length > PAGE_SIZE;
    return hasMore
      ? { rows: found.slice(0, PAGE_SIZE), after: found[PAGE_SIZE - 1].id }
      : { rows: found };
  }

  const change = (made) => void (rows = applyChange(rows, made));

  function handle({ path, body }, readFails) {
    if (!body) return { json: read(path), status: readFails ? 500 : 200 };
    const { fate, ...made } = JSON.parse(body);
    if (FATES[fate].isApplied) change(made);
    return { json: { rows }, status: FATES[fate].status };
  }

  return { ...rest, calls, read, change, ...serveInSteps(calls, handle) };
}
