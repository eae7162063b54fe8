import type { ReactElement } from 'react';
import type { Control } from 'react-hook-form';
import { Select, VariantField } from 'union-kit';
import { Sprint } from '../choices';
import type { NewIssue } from '../schemas';
import { TextField } from '../ui/TextField';
import { useField } from './useField';

export function DueField({ control }: { control: Control<NewIssue> }): ReactElement {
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
        date: <DayField control={control} />,
      }}
      {...useField(control, 'due')}
    />
  );
}

function DayField({ control }: { control: Control<NewIssue> }): ReactElement {
  return <TextField label="Day" type="date" {...useField(control, 'due.date')} />;
}
