import {
  keepPreviousData,
  QueryClient,
  QueryClientProvider,
  useInfiniteQuery,
} from '@tanstack/react-query';
import { render, screen } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { ApiProvider, createApiClient, fromInfiniteQuery, useApiPages } from 'union-kit';
import { openDirectory } from '../support/httpServer';
import { addSheet } from '../support/sheets';
import { run, user } from '../support/user';
import { active, field, isOpen, listControls, row, rows, sent, shown, typed } from './lists';

beforeEach(() => void addSheet());

const soon = (read) => expect.poll(read, { timeout: 15_000, interval: 20 });
const toOption = ({ id, name }) => ({ value: id, label: name });
const lastRow = () => rows().at(-1);
const api = createApiClient();

const libraries = {
  useApiPages: function useKit(url, q) {
    return useApiPages(url, {
      params: { q },
      next: ({ next }) => next && { after: next },
      keepPreviousData: true,
      // Else a search that is dropped would be asked again, at no fixed place in the log.
      staleTime: Infinity,
    });
  },
  fromInfiniteQuery: function useTanStack(url, q) {
    const query = useInfiniteQuery({
      queryKey: [url, q],
      queryFn: ({ pageParam: after }) => api.request(url, { params: { q, after } }),
      initialPageParam: '',
      getNextPageParam: ({ next }) => next,
      placeholderData: keepPreviousData,
      staleTime: Infinity,
      retry: false,
    });
    return fromInfiniteQuery(query);
  },
};

function scrollToEnd() {
  const list = screen.getByRole('listbox');
  list.scrollTop = list.scrollHeight;
}

/** Lets a request that must not be made have the time to reach the server. */
async function rest(server) {
  await run(() => new Promise(requestAnimationFrame));
  await new Promise((resolve) => setTimeout(resolve, 60));
  return server.requests();
}

describe.each(Object.entries(libraries))('through %s', (_, usePages) => {
  describe.each(listControls)('$name', ({ Control, multiple }) => {
    function Person({ url, onChange }) {
      const [q, setQ] = useState('');
      const pages = usePages(url, q);
      return (
        <Control
          label="Person"
          name="person"
          options={pages.data?.flatMap(({ people }) => people.map(toOption)) ?? []}
          state={pages}
          onSearch={setQ}
          searchDelay={0}
          knownOptions={[{ value: 49_999, label: 'Ed 49999' }]}
          defaultValue={multiple ? [49_999] : 49_999}
          onCreate={async (name) =>
            toOption(await api.request(url, { method: 'POST', json: { name } }))
          }
          onChange={onChange}
        />
      );
    }

    async function open(plans = {}) {
      const [server, onChange] = [openDirectory(), vi.fn()];
      await server.plan(plans);
      render(
        <StrictMode>
          <QueryClientProvider client={new QueryClient()}>
            <ApiProvider client={createApiClient({ refetchOnWindowFocus: false })}>
              <form>
                <input aria-label="Before" />
                <Person url={server.url} onChange={onChange} />
              </form>
            </ApiProvider>
          </QueryClientProvider>
        </StrictMode>,
      );
      await user.click(field());
      await soon(lastRow).toBe('Ed 19');
      return { ...server, onChange };
    }
    const withNew = (id) => (multiple ? ['49999', id] : [id]);

    test('scrolling and keys load page after page, and a closed list loads none', async () => {
      const server = await open({ '@39': { held: true } });
      expect(await rest(server)).toEqual(['@']);
      scrollToEnd();
      await soon(lastRow).toBe('Ed 39');
      expect(screen.getByRole('listbox').scrollTop).toBeGreaterThan(200);

      await user.click(row('Ada 20'));
      if (!multiple) await user.click(field());
      await user.keyboard('{PageDown}{PageDown}{ArrowDown}{ArrowDown}');
      await soon(server.requests).toEqual(['@', '@19', '@39']);
      expect([active(), screen.getByText('Loading…').checkVisibility()]).toEqual(['Ed 39', true]);

      await user.keyboard('{Escape}');
      await server.release('@39');
      expect(await rest(server)).toEqual(['@', '@19', '@39']);
      expect(sent()).toEqual(withNew('20'));
    });

    test('a page that fails, or that adds nothing, waits for the user', async () => {
      const server = await open({ '@19': { refused: 'Try later.' }, '@39': { empty: true } });
      scrollToEnd();
      await soon(lastRow).toBe('Try later.Try again');
      scrollToEnd();
      expect(await rest(server)).toEqual(['@', '@19']);
      await user.click(screen.getByText('Try again'));
      await soon(lastRow).toBe('Ed 39');

      await user.keyboard('{PageDown}{PageDown}');
      await soon(lastRow).toBe('Load more');
      expect(await rest(server)).toEqual(['@', '@19', '@19', '@39']);
      await user.keyboard('{ArrowDown}{ArrowDown}{Enter}');
      await soon(lastRow).toBe('Ed 79');
      expect([active(), sent()]).toEqual(['Ed 39', ['49999']]);
    });

    test("a search that changes while a page loads gets its own pages, and none of the other's", async () => {
      const server = await open({ '@19': { held: true } });
      scrollToEnd();
      await soon(server.requests).toEqual(['@', '@19']);
      const bottomOf = (element) => element.getBoundingClientRect().bottom;
      expect(bottomOf(screen.getByText('Loading…'))).toBeLessThan(
        bottomOf(screen.getByRole('listbox')),
      );
      await user.keyboard('y');
      await soon(active).toBe('Cy 2');
      await server.release('@19');
      scrollToEnd();
      await soon(() => rows().at(-2)).toBe('Cy 197');
      expect(rows().filter((text) => !text.startsWith('Cy '))).toEqual(['Create “y”']);
      expect([rows().length, typed(), sent()]).toEqual([41, 'y', ['49999']]);
    });

    test('a creation that is refused keeps the text, and the next is picked once', async () => {
      const server = await open({ 'create Zoe': { refused: 'Zoe has left.' } });
      await user.keyboard('Zoe');
      await soon(active).toBe('Create “Zoe”');
      await user.keyboard('{Enter}');
      await soon(() => screen.queryByRole('alert')?.textContent).toBe('Zoe has left.');
      expect([typed(), sent()]).toEqual(['Zoe', ['49999']]);

      await server.plan({ 'create Zoe': { held: true } });
      await user.keyboard('{Enter}{Enter}');
      const creations = async () => (await rest(server)).filter((key) => key === 'create Zoe');
      await soon(creations).toHaveLength(2);
      expect([screen.queryByRole('alert'), sent()]).toEqual([null, ['49999']]);
      await server.release('create Zoe');
      await soon(sent).toEqual(withNew('50000'));
      expect(shown()).toBe(multiple ? 'Ed 49999,Zoe' : 'Zoe');
      expect([server.onChange.mock.calls.length, (await creations()).length]).toEqual([1, 2]);
    });

    for (const refused of [undefined, 'Zoe has left.']) {
      test(`a creation that ends after the list has closed is not lost (refused: ${refused})`, async () => {
        const server = await open({ 'create Zoe': { held: true, refused } });
        await user.keyboard('Zoe');
        await soon(active).toBe('Create “Zoe”');
        await user.keyboard('{Enter}');
        await user.click(screen.getByLabelText('Before'));
        await soon(server.requests).toContain('create Zoe');
        await server.release('create Zoe');
        if (refused) {
          await soon(() => screen.queryByRole('alert')?.textContent).toBe(
            'Could not create “Zoe”. Zoe has left.',
          );
        } else {
          await soon(sent).toEqual(withNew('50000'));
        }
        expect([isOpen(), document.activeElement]).toEqual([
          false,
          screen.getByLabelText('Before'),
        ]);
        await user.click(field());
        expect(refused ? typed() : shown()).toContain('Zoe');
      });
    }
  });
});
