import { Match } from 'union-kit';

type Page = { mode: 'view'; id: number } | { mode: 'create' };

export function Title({ page }: { page: Page }) {
  return (
    <Match value={page} by="mode" cases={{ view: ({ id }) => `Order ${id}`, create: 'New' }} />
  );
}
