import { useId, type ComponentProps, type ReactElement } from 'react';

interface FieldProps extends ComponentProps<'input'> {
  label: string;
  error: string | undefined;
}

/** A text box or a checkbox, with its label and its error. */
export function Field({ label, error, ...attributes }: FieldProps): ReactElement {
  const id = useId();
  const input = (
    <input
      id={id}
      aria-invalid={error ? true : undefined}
      aria-describedby={error && `${id}-error`}
      {...attributes}
    />
  );
  return (
    <div className="field">
      {attributes.type === 'checkbox' ? (
        <label className="check">
          {input}
          {label}
        </label>
      ) : (
        <>
          <label htmlFor={id}>{label}</label>
          {input}
        </>
      )}
      {error && (
        <p id={`${id}-error`} className="field-error">
          {error}
        </p>
      )}
    </div>
  );
}
