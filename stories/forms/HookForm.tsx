import { zodResolver } from '@hookform/resolvers/zod';
import type { ReactElement } from 'react';
import { Controller, useForm } from 'react-hook-form';
import { CheckboxGroup, RadioGroup, Select } from 'union-kit';
import { z } from 'zod';

enum Day {
  Friday,
  Saturday,
}
const Size = { Small: 's', Medium: 'm', Large: 'l' } as const;
const Extra = { GiftWrap: 'wrap', Monogram: 'monogram' } as const;

const Order = z.object({
  size: z.enum(Size, 'Pick a size.'),
  day: z.enum(Day, 'Pick a day.'),
  extras: z.array(z.enum(Extra)),
});

export function HookForm({
  onOrder,
}: {
  onOrder: (order: z.infer<typeof Order>) => void;
}): ReactElement {
  const { control, handleSubmit, reset } = useForm({
    resolver: zodResolver(Order),
    defaultValues: { extras: [] },
  });
  return (
    <form className="stack" onSubmit={handleSubmit((order) => onOrder(order))}>
      <Controller
        control={control}
        name="size"
        render={({ field, fieldState }) => (
          <Select label="Size" options={Size} error={fieldState.error?.message} {...field} />
        )}
      />
      <Controller
        control={control}
        name="day"
        render={({ field, fieldState }) => (
          <RadioGroup label="Day" options={Day} error={fieldState.error?.message} {...field} />
        )}
      />
      <Controller
        control={control}
        name="extras"
        render={({ field }) => <CheckboxGroup label="Extras" options={Extra} {...field} />}
      />
      <div className="row">
        <button className="button primary">Order</button>
        <button className="button" type="button" onClick={() => reset()}>
          Reset
        </button>
      </div>
    </form>
  );
}
