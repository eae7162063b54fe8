import { zodResolver } from '@hookform/resolvers/zod';
import type { FormEventHandler } from 'react';
import { useForm, type UseFormReturn } from 'react-hook-form';
import { useApiMutation, type ApiError } from 'union-kit';
import { z } from 'zod';
import { Colour, Priority } from '../choices';
import { NewIssue } from '../schemas';

interface IssueFormState {
  form: UseFormReturn<NewIssue>;
  submit: FormEventHandler;
}

/** The body of a 422: a message for each field that the server refused. */
const Refusal = z.object({ errors: z.record(z.string(), z.string()) });
const fields = [...NewIssue.keyof().options, 'due.date'] as const;

export function useIssueForm(onCreated: () => void): IssueFormState {
  const form = useForm({
    resolver: zodResolver(NewIssue),
    defaultValues: {
      title: '',
      assigneeId: null,
      priority: Priority.Normal,
      labels: [],
      colour: Colour.Blue,
      due: { kind: 'none' },
    },
  });
  const create = useApiMutation(
    (issue: NewIssue, api) => api.request('/api/issues', { method: 'POST', json: issue }),
    { invalidates: ['/api/issues'] },
  );

  function show(error: ApiError): void {
    const errors = error.kind === 'http' ? Refusal.safeParse(error.body).data?.errors : undefined;
    const refused = fields.filter((name) => errors?.[name]);
    refused.forEach((name, index) => {
      form.setError(name, { message: errors?.[name] }, { shouldFocus: index === 0 });
    });
    if (!refused.length) form.setError('root', { message: error.message });
  }

  const submit = form.handleSubmit(async (issue) => {
    if (create.status === 'loading') return;
    const outcome = await create.mutate(issue);
    if (outcome.status === 'success') onCreated();
    else show(outcome.error);
  });
  return { form, submit };
}
