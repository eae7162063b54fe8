import { useId, type ComponentProps, type ReactElement } from 'react';

interface TextFieldProps extends Omit<ComponentProps<'input'>, 'className' | 'id'> {
  label: string;
  error: string | undefined;
}

export function TextField({ label, error, ...input }: TextFieldProps): ReactElement {
  const id = useId();
  return (
    <div className="grid content-start gap-1.5">
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      <input
        id={id}
        aria-invalid={error ? true : undefined}
        aria-describedby={error && `${id}-error`}
        className="h-9 min-w-0 rounded-lg border border-input px-3 shadow-xs -outline-offset-1 placeholder:text-muted-foreground focus-visible:outline-2 aria-invalid:border-destructive"
        {...input}
      />
      {error && (
        <p id={`${id}-error`} className="text-[0.93em] text-destructive">
          {error}
        </p>
      )}
    </div>
  );
}
