import { manualServer } from './manualServer';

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

  /** Takes one of the open requests a step further: to the server, or back from it. */
  async function advance(which, readFails = false) {
    const call = calls[which % calls.length];
    if (!call) return;
    if (!call.handled) {
      call.handled = handle(call, readFails);
      return;
    }
    calls.splice(calls.indexOf(call), 1);
    await (call.handled.status ? call.reply(call.handled.json, call.handled.status) : call.drop());
  }

  async function drain() {
    for (let steps = 0; calls.length; steps++) {
      if (steps > 1000) throw new Error('The requests never end.');
      await advance(0);
    }
  }

  return { ...rest, rowsOf, advance, drain, user: () => user, changeUser: () => user++ };
}
