import { Check } from 'lucide-react';
import type { ReactElement } from 'react';
import { Combobox, ErrorNotice, MultiCombobox, Picker, RadioGroup, Select } from 'union-kit';
import { Colour, Priority, Severity } from '../choices';
import { useCreateLabel, useLabels, usePeople, useProjects } from '../options';
import { Button } from '../ui/Button';
import { TextField } from '../ui/TextField';
import { DueField } from './DueField';
import { useField } from './useField';
import { useIssueForm } from './useIssueForm';

export function IssueForm({ onClose }: { onClose: () => void }): ReactElement {
  const [{ control, formState }, submit] = useIssueForm(onClose);
  const refusal = formState.errors.root?.message;
  return (
    <form noValidate onSubmit={submit} className="grid grid-cols-1 gap-4 sm:grid-cols-2">
      <div className="col-span-full">
        <TextField label="Title" autoComplete="off" {...useField(control, 'title')} />
      </div>
      <Picker
        label="Project"
        placeholder="Pick a project"
        {...useProjects()}
        {...useField(control, 'projectId')}
      />
      <Combobox
        label="Assignee"
        placeholder="Nobody"
        clearable
        {...usePeople()}
        {...useField(control, 'assigneeId')}
      />
      <RadioGroup
        label="Priority"
        variant="card"
        orientation="horizontal"
        className="col-span-full"
        options={Priority}
        {...useField(control, 'priority')}
      />
      <Select
        label="Severity"
        placeholder="Pick a severity"
        options={Severity}
        {...useField(control, 'severity')}
      />
      <RadioGroup
        label="Colour"
        variant="bare"
        classNames={{ control: 'min-h-9', option: 'rounded-full' }}
        options={Colour}
        renderOption={({ value }, { selected }) => (
          <span
            className="grid size-7 place-items-center rounded-full text-white"
            style={{ background: value }}
          >
            {selected && <Check strokeWidth={3} />}
          </span>
        )}
        {...useField(control, 'colour')}
      />
      <MultiCombobox
        label="Labels"
        placeholder="Add or create labels"
        className="col-span-full"
        onCreate={useCreateLabel()}
        {...useLabels()}
        {...useField(control, 'labels')}
      />
      <DueField control={control} />
      {refusal && <ErrorNotice className="col-span-full" message={refusal} />}
      <div className="col-span-full mt-2 flex justify-end gap-2">
        <Button onClick={onClose}>Cancel</Button>
        <Button primary type="submit" aria-busy={formState.isSubmitting}>
          Create issue
        </Button>
      </div>
    </form>
  );
}
