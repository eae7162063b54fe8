import { Select } from 'union-kit';

export function Sorting({ onSort }: { onSort: (order: 'newest' | 'oldest') => void }) {
  return <Select label="Sort by" options={['newest', 'oldest']} onChange={onSort} />;
}
