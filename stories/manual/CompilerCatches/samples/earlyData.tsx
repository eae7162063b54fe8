import { useApi } from 'union-kit';

export function Inbox() {
  const { status, data } = useApi<string[]>('/api/messages');
  if (status !== 'success') return null;
  return <p>{data.length} unread</p>;
}
