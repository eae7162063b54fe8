import type { ReactElement } from 'react';
import { Combobox } from 'union-kit';

const seats = Array.from({ length: 10_000 }, (_, index) => index + 1);

export function TenThousand(): ReactElement {
  return (
    <Combobox label="Seat" options={seats} labels={(seat) => `Seat ${seat}`} defaultValue={9000} />
  );
}
