import { act, render, screen, waitFor } from '@testing-library/react';
import { NuqsAdapter } from 'nuqs/adapters/react';
import { RouterProvider, createBrowserRouter } from 'react-router';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Filters as NuqsFilters } from '../NuqsFilters';
import { Filters as RouterFilters } from '../RouterFilters';
import { choose, click, select } from './page';

function openRouter(query: string, loader: () => unknown = () => null) {
  history.pushState(null, '', `/${query}`);
  const router = createBrowserRouter(
    [{ id: 'list', path: '/', Component: RouterFilters, loader }],
    {
      hydrationData: { loaderData: { list: null } },
    },
  );
  onTestFinished(() => router.dispose());
  render(<RouterProvider router={router} />);
}

function openNuqs(query: string) {
  history.pushState(null, '', `/${query}`);
  render(
    <NuqsAdapter>
      <NuqsFilters />
    </NuqsAdapter>,
  );
}

const picks = () => ({
  status: select('Status').value,
  topics: screen
    .queryAllByRole<HTMLInputElement>('checkbox', { checked: true })
    .map(({ value }) => value),
});

const expectPage = (query: string, status: string, ...topics: string[]) =>
  waitFor(() => {
    expect({ query: location.search, ...picks() }).toEqual({ query, status, topics });
    expect(document.querySelector('[data-pending]')).toBeNull();
  });

describe.each([
  { name: 'React Router', open: openRouter, separator: '&topic=', cleared: '?status=' },
  { name: 'nuqs', open: openNuqs, separator: ',', cleared: '' },
])('$name', ({ open, separator, cleared }) => {
  test('each pick goes into the URL, and Back undoes it', async () => {
    open('');
    await choose('Status', 'open');
    await expectPage('?status=open', 'open');
    await click('checkbox', 'docs');
    await expectPage('?status=open&topic=docs', 'open', 'docs');
    await click('checkbox', 'bug');
    await expectPage(`?status=open&topic=bug${separator}docs`, 'open', 'bug', 'docs');

    history.back();
    await expectPage('?status=open&topic=docs', 'open', 'docs');
    history.go(-2);
    await expectPage('', '');
  });

  test('junk in the URL is ignored, and is not passed on', async () => {
    open(`?status=toString&topic=nonsense${separator}docs`);
    expect(picks()).toEqual({ status: '', topics: ['docs'] });
    await click('checkbox', 'bug');
    await choose('Status', 'closed');
    await expectPage(`?status=closed&topic=bug${separator}docs`, 'closed', 'bug', 'docs');
  });

  test('the status can be cleared', async () => {
    open('?status=open');
    await choose('Status', '');
    await expectPage(cleared, '');
  });
});

test("no pick is lost while React Router's loader runs", async () => {
  let finish = () => {};
  const loaded = new Promise<void>((resolve) => (finish = resolve));
  openRouter('', () => loaded);
  await choose('Status', 'closed');
  await click('checkbox', 'bug');
  await click('checkbox', 'design');
  expect(location.search).toBe('');
  expect(picks()).toEqual({ status: 'closed', topics: ['bug', 'design'] });
  await act(async () => finish());
  await expectPage('?status=closed&topic=bug&topic=design', 'closed', 'bug', 'design');
});
