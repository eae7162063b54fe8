import type { ReactElement } from 'react';
import { Controller, useController, type Control } from 'react-hook-form';
import { Select, VariantField } from 'union-kit';
import { Sprint } from '../choices';
import type { NewIssue } from '../schemas';
import { TextField } from '../ui/TextField';

export function DueField({ control }: { control: Control<NewIssue> }): ReactElement {
  // Not `exact`, so that the value also follows the day's own Controller.
  const { field } = useController({ control, name: 'due', exact: false });
  return (
    <VariantField
      label="Due"
      by="kind"
      className="col-span-full sm:grid-cols-2"
      labels={{ none: 'Never', sprint: 'In a sprint', date: 'On a day' }}
      defaults={{ none: {}, sprint: { sprint: Sprint.ThisSprint }, date: { date: '' } }}
      cases={{
        none: null,
        sprint: ({ sprint }, update) => (
          <Select
            label="Sprint"
            options={Sprint}
            value={sprint}
            onChange={(next) => update({ sprint: next })}
          />
        ),
        date: (
          <Controller
            control={control}
            name="due.date"
            render={({ field: day, fieldState }) => (
              <TextField label="Day" type="date" error={fieldState.error?.message} {...day} />
            )}
          />
        ),
      }}
      {...field}
    />
  );
}
