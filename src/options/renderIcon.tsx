import type { ReactNode } from 'react';

export function renderIcon(icon: ReactNode): ReactNode {
  return (
    !!icon && (
      <span className="union-icon" aria-hidden>
        {icon}
      </span>
    )
  );
}
