import Link from 'next/link';
import type { ReactElement } from 'react';

export function BackLink({ href, children }: { href: string; children: string }): ReactElement {
  return (
    <Link className="back" href={href}>
      <span aria-hidden>← </span>
      {children}
    </Link>
  );
}
