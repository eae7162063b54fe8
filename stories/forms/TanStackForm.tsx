import { useForm } from '@tanstack/react-form';
import type { ReactElement } from 'react';
import { SegmentedControl, Select } from 'union-kit';
import type { ValueOf } from 'union-kit';

enum Day {
  Friday,
  Saturday,
}
const Size = { Small: 's', Medium: 'm', Large: 'l' } as const;

interface Order {
  size: ValueOf<typeof Size> | null;
  day: Day;
}

const defaultValues: Order = { size: null, day: Day.Saturday };

export function TanStackForm({ onOrder }: { onOrder: (order: Order) => void }): ReactElement {
  const form = useForm({ defaultValues, onSubmit: ({ value }) => onOrder(value) });
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        form.handleSubmit();
      }}
      onReset={() => form.reset()}
    >
      <form.Field
        name="size"
        validators={{ onChange: ({ value }) => (value ? undefined : 'Pick a size.') }}
      >
        {({ state, handleChange, handleBlur }) => (
          <Select
            label="Size"
            options={Size}
            value={state.value}
            onChange={handleChange}
            onBlur={handleBlur}
            error={state.meta.errors[0]}
          />
        )}
      </form.Field>
      <form.Field name="day">
        {({ state, handleChange }) => (
          <SegmentedControl label="Day" options={Day} value={state.value} onChange={handleChange} />
        )}
      </form.Field>
      <div className="row">
        <button className="button primary">Order</button>
        <button className="button" type="reset">
          Reset
        </button>
      </div>
    </form>
  );
}
