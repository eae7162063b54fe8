import type { ComponentProps, ReactElement } from 'react';

interface ButtonProps extends Omit<ComponentProps<'button'>, 'className'> {
  primary?: boolean;
}

export function Button({ primary, ...props }: ButtonProps): ReactElement {
  const look = primary
    ? 'bg-primary text-primary-foreground hover:bg-primary/90'
    : 'border border-input hover:bg-muted';
  return (
    <button
      type="button"
      className={`inline-flex h-9 cursor-pointer items-center gap-1.5 rounded-lg px-3.5 font-medium outline-offset-2 focus-visible:outline-2 aria-busy:opacity-60 ${look}`}
      {...props}
    />
  );
}
