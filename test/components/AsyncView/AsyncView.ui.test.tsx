import { fireEvent, render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { AsyncView, ErrorNotice, LoadingIndicator, useApi } from 'union-kit';
import { expect, test, vi } from 'vitest';

const branches = {
  idle: 'Nothing yet',
  loading: () => 'Wait',
  success: ({ data }) => `Got ${data}`,
  error: ({ message }) => `Failed: ${message}`,
};

test.each([
  [{ status: 'idle' }, 'Nothing yet'],
  [{ status: 'loading' }, 'Wait'],
  [{ status: 'success', data: 0 }, 'Got 0'],
  [{ status: 'error', message: 'Down' }, 'Failed: Down'],
])('renders the branch for %j, and no element of its own', (state, html) => {
  const { container } = render(<AsyncView state={state} {...branches} />);
  expect(container.innerHTML).toBe(html);
});

test.each([null, undefined, false])('a branch of %s renders nothing', (idle) => {
  const { container } = render(<AsyncView state={{ status: 'idle' }} {...branches} idle={idle} />);
  expect(container).toBeEmptyDOMElement();
});

test('branches share no React state, and one branch keeps its own', () => {
  const view = (state) => <AsyncView state={state} loading={<input />} success={<input />} />;
  const { rerender } = render(view({ status: 'loading' }));
  fireEvent.change(screen.getByRole('textbox'), { target: { value: 'typed' } });
  rerender(view({ status: 'loading' }));
  expect(screen.getByRole('textbox')).toHaveValue('typed');
  rerender(view({ status: 'success', data: 1 }));
  expect(screen.getByRole('textbox')).toHaveValue('');
});

test.each(['pending', 'state', 'toString'])(
  'the status %s throws, naming the branches',
  (status) => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(() => render(<AsyncView state={{ status }} {...branches} />)).toThrow(
      `"${status}" among idle, loading, success, error`,
    );
  },
);

test('goes from loading to an error, and through the retry button to data', async () => {
  const fetch = vi
    .spyOn(globalThis, 'fetch')
    .mockResolvedValueOnce(Response.json({ message: 'Closed' }, { status: 403 }))
    .mockResolvedValueOnce(Response.json(['Ada']));
  function Names() {
    return (
      <AsyncView
        state={useApi('/api/names')}
        idle={null}
        loading={<LoadingIndicator />}
        error={({ message, refetch }) => <ErrorNotice message={message} onRetry={refetch} />}
        success={({ data }) => <p>{data[0]}</p>}
      />
    );
  }
  render(<Names />, { wrapper: StrictMode });
  expect(screen.getByRole('status')).toHaveTextContent('Loading…');
  expect(await screen.findByRole('alert')).toHaveTextContent('Closed');
  fireEvent.click(screen.getByRole('button', { name: 'Try again' }));
  expect(screen.getByRole('status')).toBeInTheDocument();
  expect(await screen.findByText('Ada')).toBeInTheDocument();
  expect(fetch).toHaveBeenCalledTimes(2);
});

test('the ready-made branches survive a page translator', () => {
  const view = (state, text) => (
    <AsyncView
      state={state}
      loading={<LoadingIndicator label={text} />}
      error={<ErrorNotice message={text} onRetry={state.retry} retryLabel={text} />}
    />
  );
  const { container, rerender } = render(view({ status: 'loading' }, 'One'));
  for (const [state, text, expected] of [
    [{ status: 'loading' }, 'Two', 'Two'],
    [{ status: 'error', retry() {} }, 'Three', 'ThreeThree'],
    [{ status: 'error' }, 'Four', 'Four'],
    [{ status: 'loading' }, 'Five', 'Five'],
  ]) {
    const texts = [...container.querySelectorAll('*')]
      .flatMap((element) => [...element.childNodes])
      .filter((node) => node.nodeType === Node.TEXT_NODE);
    for (const node of texts) {
      node.replaceWith(Object.assign(document.createElement('font'), { textContent: 'Übersetzt' }));
    }
    rerender(view(state, text));
    expect(container.textContent).toBe(expected);
  }
});
