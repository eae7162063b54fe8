import { act, renderHook, waitFor } from '@testing-library/react';
import ts from 'typescript';
import * as kit from 'union-kit';
import { describe, expect, test, vi } from 'vitest';
import { serve } from '../support/httpServer';
import { namedSamples } from './markdown.js';

const until = (check) => waitFor(check, { timeout: 15_000 });

/** The exports of a sample in the manual. */
function recipe(page, name) {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const { outputText } = ts.transpileModule(namedSamples(page).get(name), { compilerOptions });
  const exports = {};
  new Function('exports', 'require', outputText)(exports, () => kit);
  return exports;
}

test('a total count and a link are read from the headers', async () => {
  const { useIssues } = recipe('docs/guides/fetching.md', 'useIssues.ts');
  const { url, requests } = await serve(
    {
      json: ['a', 'b'],
      headers: { 'x-total-count': '3', link: '<?p=9>; rel="last", <?p=2>; rel="next"' },
    },
    { json: ['c', 'd'], headers: { 'x-total-count': '4', link: '<?p=1>; rel="prev"' } },
  );
  const { result } = renderHook(() => useIssues(url));
  await until(() => expect(result.current.summary.data).toEqual({ titles: ['a', 'b'], total: 3 }));
  await act(() => result.current.loadMore());
  await act(() => result.current.loadMore());
  expect(result.current.summary.data).toEqual({ titles: ['a', 'b', 'c', 'd'], total: 4 });
  expect(await requests()).toMatchObject([{ path: '' }, { path: '?p=2' }]);
});

test.each([
  ['<?p=2>; title="a, b"; rel="next"', '?p=2'],
  ['<?p=1>; rel="next-archive", <?p=2,3>; REL=Next', '?p=2,3'],
  ['<?p=1>; title="<?p=9>; rel=next, \\"x", <?p=2>;rel = "last next"', '?p=2'],
  ['<?p=1>; rel=prev; rel=next', undefined],
  ['', undefined],
])('the next link of %s is %s', (header, expected) => {
  expect(recipe('docs/guides/fetching.md', 'useIssues.ts').nextLink(header)).toBe(expected);
});

describe('refreshing a token', () => {
  const { createTokenClient } = recipe('docs/guides/fetching.md', 'tokenClient.ts');
  const tokensOf = async ({ requests }) =>
    (await requests()).map(({ headers }) => headers.authorization);

  test('renews once for requests that fail together, and sends each again', async () => {
    const servers = [
      await serve({ status: 401 }, { json: 1 }),
      await serve({ status: 401 }, { json: 2 }),
    ];
    const renew = vi.fn(async () => 'new');
    const { request } = createTokenClient(servers[0].url, 'old', renew);
    const replies = servers.map(({ url }) => request(url, { method: 'POST', json: 'kept' }));
    expect(await Promise.all(replies)).toEqual([1, 2]);
    expect(renew).toHaveBeenCalledOnce();
    for (const server of servers)
      expect(await tokensOf(server)).toEqual(['Bearer old', 'Bearer new']);
    expect((await servers[0].requests())[1].body).toBe('"kept"');
  });

  test.each([
    ['the new token is refused too', async () => 'new', 2],
    ['the renewal fails', () => Promise.reject(new Error('No session')), 1],
  ])('ends with the 401 where %s', async (_, renew, count) => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const server = await serve({ status: 401 });
    await expect(createTokenClient(server.url, 'old', renew).request('')).rejects.toMatchObject({
      status: 401,
    });
    expect(await server.requests()).toHaveLength(count);
  });

  test('gives another origin no token', async () => {
    const server = await serve({ status: 401 });
    const { request } = createTokenClient(server.url, 'old', async () => 'new');
    await expect(request(server.otherUrl)).rejects.toMatchObject({ status: 401 });
    expect(await tokensOf(server)).toEqual([undefined]);
  });
});

test("signing out on a 401 forgets the user's data, and the requests end", async () => {
  const { createSessionClient } = recipe('docs/guides/fetching.md', 'sessionClient.ts');
  const { url, requests } = await serve({ json: 'private' }, { status: 401 });
  const showSignIn = vi.fn();
  const client = createSessionClient(showSignIn);
  const wrapper = ({ children }) => <kit.ApiProvider client={client}>{children}</kit.ApiProvider>;
  const { result } = renderHook(() => kit.useApi(url), { wrapper });
  await until(() => expect(result.current.data).toBe('private'));
  await act(() => result.current.refetch());
  await until(() => expect(result.current.error?.status).toBe(401));
  expect(showSignIn).toHaveBeenCalled();
  expect(client.getData(url)).toBeUndefined();
  expect(await requests()).toHaveLength(3);
});
