import type { ReactElement } from 'react';
import type { Person } from '../schemas';

export function Avatar({ person: { id, name } }: { person: Person }): ReactElement {
  return (
    <span
      aria-hidden
      className="grid size-5 shrink-0 place-items-center rounded-full text-[0.65rem] font-semibold text-white"
      style={{ background: `oklch(0.5 0.12 ${id * 47})` }}
    >
      {name[0]}
    </span>
  );
}
