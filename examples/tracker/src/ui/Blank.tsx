import type { LucideIcon } from 'lucide-react';
import type { PropsWithChildren, ReactElement } from 'react';

type BlankProps = PropsWithChildren<{ icon: LucideIcon; title: string }>;

export function Blank({ icon: Icon, title, children }: BlankProps): ReactElement {
  return (
    <div className="grid justify-items-center gap-3 px-4 py-16">
      <Icon className="size-8 text-muted-foreground" />
      <h2 className="font-medium">{title}</h2>
      {children}
    </div>
  );
}
