import { QueryClientProvider } from '@tanstack/react-query';
import { render, screen } from '@testing-library/react';
import { ApiProvider, createApiClient } from 'union-kit';
import { test } from 'vitest';
import { Balance } from '../Balance';
import { Members } from '../Members';
import { Team } from '../Team';
import { origin, queryClient } from '../trpc';

test.each([
  [[], 'Nobody has joined yet.'],
  [['Ann', 'Bo'], 'Ann, Bo'],
])('the members %j show as "%s"', async (members, text) => {
  const client = createApiClient({ fetch: async () => Response.json(members) });
  render(
    <ApiProvider client={client}>
      <Members />
    </ApiProvider>,
  );
  await screen.findByText(text);
});

test.each([
  [1, 'Rowers'],
  [2, 'There is no such team.'],
  [0, 'You have no access.'],
])('through tRPC, team %i shows as "%s"', async (id, text) => {
  render(
    <QueryClientProvider client={queryClient}>
      <Team id={id} />
    </QueryClientProvider>,
  );
  await screen.findByText(text);
});

test.each([
  ['/team?input={"id":1}', /Rowers/],
  ['/nothing', 'Not found.'],
])('through SWR, %s shows as %s', async (path, text) => {
  render(<Balance url={origin + path} />);
  await screen.findByText(text);
});
