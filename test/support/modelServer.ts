import { manualServer } from './manualServer';
import { serveInSteps } from './serveInSteps';

/** How the server treats a write: whether it is applied, and the status of its reply (0 for none). */
export const FATES = {
  saved: { isApplied: true, status: 200 },
  refused: { isApplied: false, status: 409 },
  crashed: { isApplied: false, status: 500 },
  savedButCrashed: { isApplied: true, status: 500 },
  savedButDropped: { isApplied: true, status: 0 },
};

const PAGE_SIZE = 2;

/**
 * Lists of rows, for each user, on a server that handles a request at one moment and delivers the
 * reply at a later one. A POST adds a row, and is answered with the whole list. A GET with `order`
 * gives a page, of the `newest` or `oldest` rows `after` one.
 */
export function modelServer(options) {
  let user = 0;
  const { calls, ...rest } = manualServer({ ...options, headers: () => ({ authorization: user }) });
  const lists = new Map();

  function rowsOf(path, owner = user) {
    const name = `${owner} ${path}`;
    if (!lists.has(name)) lists.set(name, []);
    return lists.get(name);
  }

  function pageOf(all, query) {
    if (!query.has('order')) return { rows: [...all] };
    const ordered = query.get('order') === 'newest' ? all.toReversed() : all;
    const rest = ordered.slice(ordered.indexOf(Number(query.get('after') ?? -1)) + 1);
    return {
      rows: rest.slice(0, PAGE_SIZE),
      after: rest.length > PAGE_SIZE ? rest[PAGE_SIZE - 1] : null,
    };
  }

  function handle({ path: url, headers, body }, readFails) {
    const [path, query] = url.split('?');
    const owner = Number(headers.get('authorization'));
    const { id, fate } = body ? JSON.parse(body) : {};
    if (FATES[fate]?.isApplied) rowsOf(path, owner).push(id);
    const status = FATES[fate]?.status ?? (readFails ? 500 : 200);
    return {
      status,
      json: { user: owner, path, ...pageOf(rowsOf(path, owner), new URLSearchParams(query)) },
    };
  }

  return {
    ...rest,
    rowsOf,
    ...serveInSteps(calls, handle),
    user: () => user,
    changeUser: () => user++,
  };
}
