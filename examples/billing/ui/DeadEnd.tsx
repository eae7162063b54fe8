import type { ReactElement } from 'react';

interface DeadEndProps {
  code: number;
  title: string;
  hint?: string;
}

/** Stands in for a page that cannot be shown. */
export function DeadEnd({ code, title, hint }: DeadEndProps): ReactElement {
  return (
    <div className="card empty" role="status">
      <p className="code">{code}</p>
      <h1>{title}</h1>
      {hint && <p>{hint}</p>}
    </div>
  );
}
