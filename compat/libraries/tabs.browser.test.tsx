import { render, screen } from '@testing-library/react';
import { Link, RouterProvider, createMemoryRouter, useParams } from 'react-router';
import { expect, test } from 'vitest';
import { Tabs, parseEnum } from 'union-kit';
import { watchConsole } from '../../test/support/console';
import { run, user } from '../../test/support/user';

watchConsole();

const Status = { Queued: 'queued', Failed: 'failed' };

function Jobs() {
  const { status } = useParams();
  return (
    <Tabs
      label="Jobs"
      options={Status}
      value={parseEnum(Status, status)}
      renderLink={(to, props) => <Link to={`/jobs/${to}`} {...props} />}
    />
  );
}

test("as React Router's links, tabs follow a click, the keyboard and Back", async () => {
  const router = createMemoryRouter([{ path: '/jobs/:status', Component: Jobs }], {
    initialEntries: ['/jobs/archived'],
  });
  render(<RouterProvider router={router} />);
  const state = () => [
    router.state.location.pathname,
    screen.queryByRole('link', { current: 'page' })?.textContent,
  ];
  expect(state()).toEqual(['/jobs/archived', undefined]);

  await user.click(screen.getByRole('link', { name: 'Queued' }));
  await expect.poll(state).toEqual(['/jobs/queued', 'Queued']);
  await user.tab();
  await user.keyboard('{Enter}');
  await expect.poll(state).toEqual(['/jobs/failed', 'Failed']);
  expect(screen.getByRole('link', { name: 'Failed' })).toHaveFocus();
  await run(() => router.navigate(-1));
  await expect.poll(state).toEqual(['/jobs/queued', 'Queued']);
});
