import { act, fireEvent, render, screen } from '@testing-library/react';
import { AsyncView, createAsyncView, fromSwr, useApi } from 'union-kit';
import { describe, expect, test, vi } from 'vitest';
import { watchConsole } from '../../support/console';
import { manualServer, settle } from '../../support/manualServer';

watchConsole();

const base = { idle: 'idle', loading: 'loading', error: 'error', success: 'success' };
const shown = (props, View = AsyncView) => render(<View {...props} />).container.textContent;
const having = (data, more) => ({ status: 'success', data, ...more });

/** An error state as an adapter gives it, or with `data`, a failed refresh. */
const failing = (fields, data?) =>
  fromSwr({ data, error: Object.assign(new Error('Failed'), fields), mutate: async () => {} });

describe('empty', () => {
  const infinite = (pages) => ({ pages, pageParams: pages.map((_, index) => index) });

  test.each([[null], [undefined], [[]], [[[], []]], [infinite([[]])]])('is for %j', (data) => {
    expect(shown({ ...base, state: having(data), empty: 'empty' })).toBe('empty');
  });

  test.each([[0], [''], [false], [{}], [[null]], [[[], [1]]], [{ pages: [] }], [infinite([[1]])]])(
    'is not for %j',
    (data) => expect(shown({ ...base, state: having(data), empty: 'empty' })).toBe('success'),
  );

  test('may be null, and where it is undefined, success gets the data', () => {
    expect(shown({ ...base, state: having([]), empty: null })).toBe('');
    expect(shown({ ...base, state: having([]), empty: undefined })).toBe('success');
    expect(shown({ ...base, state: having([]), isEmpty: () => true })).toBe('success');
  });

  test('isEmpty decides for all data but null and undefined, which it never gets', () => {
    const props = { ...base, empty: ({ status }) => `empty ${status}`, isEmpty: (d) => d.n === 0 };
    const all = [{ n: 0 }, { n: 1 }, [], null].map((d) => shown({ ...props, state: having(d) }));
    expect(all).toEqual(['empty success', 'success', 'success', 'empty success']);
  });

  test('shares no React state with success', () => {
    const view = (data) => <AsyncView state={having(data)} empty={<input />} success={<input />} />;
    const { rerender } = render(view([]));
    fireEvent.change(screen.getByRole('textbox'), { target: { value: 'typed' } });
    rerender(view([1]));
    expect(screen.getByRole('textbox')).toHaveValue('');
  });
});

describe('errors', () => {
  const errors = { 404: '404', 403: null, 500: undefined, http: 'http', thrown: 'thrown' };

  test.each([
    [{ status: 404 }, errors, '404'],
    [{ status: 403 }, errors, ''],
    [{ status: 500 }, errors, 'http'],
    [{ status: 500 }, { 404: '404' }, 'error'],
    [{ name: 'TimeoutError' }, { ...errors, timeout: 'timeout' }, 'timeout'],
    [{ name: 'TimeoutError' }, errors, 'thrown'],
    [{}, { http: 'http', network: 'network' }, 'error'],
  ])('%j among %j shows "%s"', (fields, table, text) => {
    expect(shown({ ...base, state: failing(fields), errors: table })).toBe(text);
  });

  test('a state written by hand goes by its error, and with none to error', () => {
    const state = (error?) => ({ status: 'error', message: 'Down', error });
    const table = { ...errors, validation: 'validation', undefined: 'undefined' };
    const all = [state(), state({ kind: 'validation' }), state({ kind: 'http', status: 404 })];
    expect(all.map((one) => shown({ ...base, state: one, errors: table }))).toEqual([
      'error',
      'validation',
      '404',
    ]);
    expect(shown({ ...base, state: state({ kind: 'toString' }), errors })).toBe('error');
  });

  test.each([401, 403, 404, 410])(
    'a case for %i replaces the data, as an error state',
    (status) => {
      const state = failing({ status }, 'secret');
      const branch = vi.fn(() => 'gone');
      expect(shown({ ...base, state, errors: { [status]: branch }, refreshError: '!' })).toBe(
        'gone',
      );
      expect(branch).toHaveBeenCalledWith({
        status: 'error',
        message: 'Failed',
        error: state.refreshError,
        refetch: state.refetch,
      });
    },
  );

  test.each([
    [500, { 500: '500', http: 'http' }],
    [404, { 403: '403', http: 'http' }],
  ])('a refresh that fails with %i keeps the data, under %j', (status, table) => {
    const props = { ...base, errors: table, refreshError: 'stale ' };
    expect(shown({ ...props, state: failing({ status }, 1) })).toBe('stale success');
  });

  test('data that a refresh has revoked does not show again while useApi tries anew', async () => {
    const { calls, wrapper } = manualServer();
    const again = ({ refetch }) => <button onClick={refetch}>Again</button>;
    const Invoice = () => (
      <AsyncView
        {...base}
        state={useApi('/a')}
        errors={{ 403: again }}
        success={(state) => (
          <>
            {state.data}
            {again(state)}
          </>
        )}
      />
    );
    const { container } = render(<Invoice />, { wrapper });
    const retry = () => settle(() => fireEvent.click(screen.getByRole('button')));
    await settle();
    await calls[0].reply('Secret');
    await retry();
    await calls[1].reply({}, 403);
    const button = screen.getByRole('button');
    await retry();
    expect([container.textContent, calls.length]).toEqual(['Again', 3]);
    expect(button).toBeInTheDocument();
    await calls[2].reply('Open');
    expect(container.textContent).toBe('OpenAgain');
  });
});

describe('refreshError', () => {
  test('comes and goes before the data, which keeps its element and its focus', () => {
    const view = (state) => (
      <AsyncView
        state={state}
        refreshError={(s) => <p>{s.refreshError.message}</p>}
        success={<input />}
      />
    );
    const { container, rerender } = render(view(having(1)));
    const input = screen.getByRole('textbox');
    act(() => input.focus());
    rerender(view(failing({}, 1)));
    expect(container.innerHTML).toBe('<p>Failed</p><input>');
    rerender(view(having(2)));
    expect(container.innerHTML).toBe('<input>');
    expect(input).toHaveFocus();
  });

  test('shows before empty too, and without it a failed refresh shows nothing', () => {
    const state = failing({}, []);
    expect(shown({ ...base, state, empty: 'empty', refreshError: 'stale ' })).toBe('stale empty');
    expect(shown({ ...base, state })).toBe('success');
  });
});

describe('createAsyncView', () => {
  const View = createAsyncView({
    idle: undefined,
    loading: 'wait',
    error: ({ message }) => message,
    empty: 'none',
    errors: { 403: 'no access', 404: 'missing' },
  });

  test.each([
    [{ state: { status: 'idle' } }, ''],
    [{ state: { status: 'loading' } }, 'wait'],
    [{ state: { status: 'loading' }, loading: 'own' }, 'own'],
    [{ state: { status: 'loading' }, loading: null }, ''],
    [{ state: { status: 'loading' }, loading: undefined }, 'wait'],
    [{ state: having([]) }, 'none'],
    [{ state: having([]), isEmpty: () => false }, 'success'],
    [{ state: failing({}) }, 'Failed'],
    [{ state: failing({ status: 403 }), errors: { 404: 'own' } }, 'no access'],
    [{ state: failing({ status: 404 }), errors: { 404: 'own' } }, 'own'],
    [{ state: failing({ status: 404 }), errors: { 404: null } }, ''],
    [{ state: failing({ status: 404 }), errors: { 404: undefined } }, 'missing'],
  ])('%j shows "%s"', (props, text) => {
    expect(shown({ success: 'success', ...props }, View)).toBe(text);
  });
});
