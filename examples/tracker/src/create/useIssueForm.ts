import { zodResolver } from '@hookform/resolvers/zod';
import type { FormEventHandler } from 'react';
import { useForm, type UseFormReturn } from 'react-hook-form';
import { toast } from 'sonner';
import { fieldErrors, useApiMutation, useErrorText } from 'union-kit';
import { Colour } from '../choices';
import { Issue, NewIssue } from '../schemas';

const fields = [...NewIssue.keyof().options, 'due.date'] as const;

export function useIssueForm(close: () => void): [UseFormReturn<NewIssue>, FormEventHandler] {
  const errorText = useErrorText();
  const form = useForm({
    resolver: zodResolver(NewIssue),
    defaultValues: {
      title: '',
      assigneeId: null,
      priority: 1,
      labels: [],
      colour: Colour.Blue,
      due: { kind: 'none' },
    },
  });
  const create = useApiMutation(
    (json: NewIssue, api) => api.request('/api/issues', { method: 'POST', json, schema: Issue }),
    { invalidates: ['/api/issues'] },
  );

  function showOnFields(error: unknown): void {
    const errors = fieldErrors(error);
    const refused = fields.filter((name) => errors[name]);
    for (const name of refused) {
      form.setError(name, { message: errors[name] }, { shouldFocus: name === refused[0] });
    }
    if (!refused.length) form.setError('root', { message: errorText(error) });
  }

  const submit = form.handleSubmit(async (issue, event) => {
    if (create.status === 'loading') return;
    const { data, error } = await create.mutate(issue);
    // The user may have cancelled meanwhile, and the dialog may hold another draft by now.
    const isOpen: boolean = event?.target.isConnected;
    if (!error) {
      toast.success(`Issue ${data.id} was created`, { description: data.title });
      if (isOpen) close();
    } else if (isOpen) {
      showOnFields(error);
    } else {
      const description = errorText(error);
      toast.error(`“${issue.title}” was not created`, { description, duration: Infinity });
    }
  });
  return [form, submit];
}
