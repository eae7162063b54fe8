import { useState } from 'react';
import { SegmentedControl, type ValueOf } from 'union-kit';

const Size = { Small: 's', Medium: 'm', Large: 'l' } as const;
type Size = ValueOf<typeof Size>;

export function SizeField() {
  const [size, setSize] = useState<Size>(Size.Medium);
  return <SegmentedControl label="Size" options={Size} value={size} onChange={setSize} />;
}
