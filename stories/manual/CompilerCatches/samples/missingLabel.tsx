import { Select } from 'union-kit';

const Size = { Small: 's', Medium: 'm', Large: 'l' } as const;

export const field = (
  <Select label="Größe" options={Size} labels={{ s: 'Klein', m: 'Mittel', l: 'Groß' }} />
);
