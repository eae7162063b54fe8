import { inject } from 'vitest';

interface Reply {
  status?: number;
  statusText?: string;
  headers?: Record<string, string>;
  /** Answers a conditional request with 304. */
  unchanged?: boolean;
  /** Waits for `release`. */
  held?: boolean;
  json?: unknown;
  /** Text or bytes, each written on its own. */
  chunks?: (string | number[])[];
  /**
   * In place of a reply: `drop` the connection, or `hang`. After the chunks: `cut` the connection,
   * `stall`, or `flood` it without end.
   */
  then?: 'drop' | 'hang' | 'cut' | 'stall' | 'flood';
}

/** A URL on a real server that gives these replies in turn, and then the last one again. */
export async function serve(...replies: Reply[]) {
  const [origin, otherOrigin] = inject('origins');
  const created = await fetch(`${origin}/scripts`, {
    method: 'POST',
    body: JSON.stringify(replies),
  });
  const id = await created.text();
  return {
    url: `${origin}/play/${id}`,
    /** The same replies, from a second server. */
    otherUrl: `${otherOrigin}/play/${id}`,
    /** What has come so far: `method`, `path` (after `url`), `headers`, `body` and `aborted`. */
    requests: async () => (await fetch(`${origin}/log/${id}`)).json(),
    /** How many CORS preflights have come. A browser may keep the answer to one. */
    preflights: async () => (await fetch(`${origin}/preflights/${id}`)).json(),
    /** Lets the held reply to a request that has come, counted from 0, go out. */
    release: (index) => fetch(`${origin}/release/${id}/${index}`),
  };
}

/**
 * A directory of 50,000 people on a real server, in pages of 20. A request is known by a key:
 * `ada@19` for the search "ada" after the id 19, `@` for the first page of all, or `create Zoe`.
 */
export function openDirectory() {
  const url = `${inject('origins')[0]}/directory/${crypto.randomUUID()}`;
  const post = (action, body) => fetch(`${url}/${action}`, { method: 'POST', body });
  return {
    url,
    requests: async () => (await fetch(`${url}/log`)).json(),
    /** What the next request of each key meets: it is `held`, `refused` with a message, or `empty`. */
    plan: (plans) => post('plan', JSON.stringify(plans)),
    release: (key) => post('release', key),
  };
}
