import { Check } from 'lucide-react';
import type { ReactElement } from 'react';
import { Controller } from 'react-hook-form';
import { Combobox, ErrorNotice, MultiCombobox, RadioGroup, Select, useApi } from 'union-kit';
import { z } from 'zod';
import { Colour, Priority, Topic, severities } from '../choices';
import { priorityLabels, severityLabels } from '../labels';
import { usePeopleSearch } from '../people';
import { Project } from '../schemas';
import { Button } from '../ui/Button';
import { TextField } from '../ui/TextField';
import { DueField } from './DueField';
import { useIssueForm } from './useIssueForm';

const Projects = z.array(Project);

export function IssueForm({ onClose }: { onClose: () => void }): ReactElement {
  const { form, submit } = useIssueForm(onClose);
  const { control, register, formState } = form;
  const { errors, isSubmitting } = formState;
  const projects = useApi('/api/projects', { schema: Projects });
  const people = usePeopleSearch();
  return (
    <form noValidate onSubmit={submit} className="grid grid-cols-1 gap-4 sm:grid-cols-2">
      <div className="col-span-full">
        <TextField
          label="Title"
          autoComplete="off"
          error={errors.title?.message}
          {...register('title')}
        />
      </div>
      <Controller
        control={control}
        name="projectId"
        render={({ field }) => (
          <Select
            label="Project"
            placeholder={projects.status === 'loading' ? 'Loading…' : 'Pick a project'}
            options={projects.data?.map(({ id, name }) => ({ value: id, label: name })) ?? []}
            error={projects.message ?? errors.projectId?.message}
            {...field}
          />
        )}
      />
      <Controller
        control={control}
        name="assigneeId"
        render={({ field }) => (
          <Combobox
            label="Assignee"
            placeholder="Nobody"
            clearable
            error={errors.assigneeId?.message}
            {...people}
            {...field}
          />
        )}
      />
      <Controller
        control={control}
        name="priority"
        render={({ field }) => (
          <RadioGroup
            label="Priority"
            variant="card"
            orientation="horizontal"
            className="col-span-full"
            options={Priority}
            labels={priorityLabels}
            {...field}
          />
        )}
      />
      <Controller
        control={control}
        name="severity"
        render={({ field }) => (
          <Select
            label="Severity"
            placeholder="Pick a severity"
            options={severities}
            labels={severityLabels}
            error={errors.severity?.message}
            {...field}
          />
        )}
      />
      <Controller
        control={control}
        name="colour"
        render={({ field }) => (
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
                {selected && <Check size={16} strokeWidth={3} />}
              </span>
            )}
            {...field}
          />
        )}
      />
      <Controller
        control={control}
        name="labels"
        render={({ field }) => (
          <MultiCombobox
            label="Labels"
            placeholder="Add labels"
            className="col-span-full"
            options={Topic}
            {...field}
          />
        )}
      />
      <DueField control={control} />
      {errors.root?.message && (
        <ErrorNotice className="col-span-full" message={errors.root.message} />
      )}
      <div className="col-span-full mt-2 flex justify-end gap-2">
        <Button onClick={onClose}>Cancel</Button>
        <Button primary type="submit" aria-busy={isSubmitting}>
          Create issue
        </Button>
      </div>
    </form>
  );
}
