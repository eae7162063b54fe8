import { render, screen } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { ApiProvider, Combobox, MultiCombobox, createApiClient, useApi } from 'union-kit';
import { serve } from '../support/httpServer';
import { addSheet } from '../support/sheets';
import { run, user } from '../support/user';

beforeEach(() => void addSheet());

const people = (...names) => ({ json: names.map((name) => ({ value: name, label: name })) });
const down = { status: 409, json: { message: 'The directory is down.' } };
const field = () => screen.getByRole('combobox');
const sent = () => new FormData(document.forms[0]).getAll('owner');
const listed = () => screen.queryAllByRole('option').map((option) => option.textContent);
const active = () => document.querySelector('[data-active]')?.textContent;
const soon = (read) => expect.poll(read, { timeout: 15_000 });

describe.each([
  ['Combobox', Combobox],
  ['MultiCombobox', MultiCombobox],
])('%s', (_, Control) => {
  function Owner({ url, ...props }) {
    const [q, setQ] = useState('');
    const state = useApi(url, { params: { q }, keepPreviousData: true });
    return (
      <Control
        label="Owner"
        name="owner"
        options={state.data ?? []}
        state={state}
        onSearch={setQ}
        {...props}
      />
    );
  }

  /** Starts with Ada and Alan listed. The server then gives `replies`, one to each request. */
  async function start(replies, props) {
    const server = await serve(people('Ada', 'Alan'), ...replies);
    render(
      <StrictMode>
        <ApiProvider client={createApiClient()}>
          <form>
            <Owner url={server.url} {...props} />
            <input aria-label="After" />
          </form>
        </ApiProvider>
      </StrictMode>,
    );
    await run(() => field().focus());
    await user.keyboard('{ArrowDown}');
    await soon(listed).toEqual(['Ada', 'Alan']);
    return { ...server, asked: async () => (await server.requests()).map(({ path }) => path) };
  }

  test('a typed word is one request, and a quick Enter waits for a slow reply', async () => {
    // The delay is long, since keys come slowly on a busy machine.
    const { asked, release } = await start([{ ...people('Grace'), held: true }, people('Ada')], {
      searchDelay: 2000,
    });
    await user.keyboard('g&r{Enter}');
    await soon(asked).toEqual(['?q=', '?q=g%26r']);
    await user.keyboard('{Enter}');
    expect([sent(), listed()]).toEqual([[], ['Ada', 'Alan']]);
    await release(1);
    await soon(active).toBe('Grace');
    await user.keyboard('{Enter}');
    await soon(asked).toEqual(['?q=', '?q=g%26r', '?q=']);
    expect([
      sent(),
      screen.getByRole('combobox').value ||
        screen.getByText('Grace', { selector: '.union-chip *' }).textContent,
    ]).toEqual([['Grace'], 'Grace']);
  });

  test('replies in the wrong order pick the person whose name was typed', async () => {
    const { asked, release } = await start([
      { ...people('Maria', 'Marie'), held: true },
      { ...people('Marie'), held: true },
    ]);
    await user.keyboard('m');
    await soon(asked).toHaveLength(2);
    await user.keyboard('e');
    await soon(asked).toHaveLength(3);
    await release(2);
    await soon(active).toBe('Marie');
    await release(1);
    await user.keyboard('{Enter}');
    expect(sent()).toEqual(['Marie']);
  });

  test('a failure picks nobody, and Tab or Enter reaches its retry', async () => {
    const onBlur = vi.fn();
    const { asked } = await start([down, down, people('Grace')], { onBlur });
    await user.keyboard('g');
    await soon(() => screen.queryByRole('alert')?.textContent).toBe('The directory is down.');
    await user.keyboard('{Enter}');
    await soon(asked).toHaveLength(3);
    await soon(() => screen.queryByRole('alert')).not.toBeNull();
    await user.tab();
    expect(screen.getByRole('button', { name: 'Try again' })).toHaveFocus();
    await user.keyboard('{Enter}');
    await soon(active).toBe('Grace');
    expect([document.activeElement, field().value, sent(), onBlur.mock.calls]).toEqual([
      field(),
      'g',
      [],
      [],
    ]);
  });

  test('Escape on the retry closes the list alone, and Tab from it leaves the field', async () => {
    const onBlur = vi.fn();
    await start([down], { onBlur });
    for (const leave of [() => user.keyboard('{Escape}'), () => user.tab()]) {
      expect(field()).toHaveFocus();
      await user.keyboard('g');
      await soon(() => screen.queryByRole('alert')).not.toBeNull();
      await user.tab();
      await leave();
      expect([screen.queryByRole('alert'), field().value]).toEqual([null, '']);
    }
    expect(screen.getByLabelText('After')).toHaveFocus();
    expect(onBlur).toHaveBeenCalledOnce();
  });
});
