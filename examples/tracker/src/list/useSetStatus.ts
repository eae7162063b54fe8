import { toast } from 'sonner';
import { enumLabel, useApiMutation, useErrorText } from 'union-kit';
import { Status } from '../choices';
import type { Issue, IssuePage } from '../schemas';

export type Change = Pick<Issue, 'id' | 'status'>;

/** Call it above the rows, so that the order of the writes outlives a row that leaves the list. */
export function useSetStatus(): (change: Change) => Promise<void> {
  const errorText = useErrorText();
  const { mutate } = useApiMutation(
    ({ id, ...json }: Change, api) => api.request(`/api/issues/${id}`, { method: 'PATCH', json }),
    {
      inOrder: true,
      invalidates: ['/api/issues'],
      optimistic(change, set) {
        const apply = (issue: Issue) => (issue.id === change.id ? { ...issue, ...change } : issue);
        const update = (page: IssuePage) => ({ ...page, issues: page.issues.map(apply) });
        set('/api/issues', update, { all: true });
      },
    },
  );
  return async (change) => {
    const { error } = await mutate(change);
    if (!error) return;
    const title = `Issue ${change.id} was not moved to ${enumLabel(Status, change.status)}`;
    toast.error(title, { description: errorText(error), duration: Infinity });
  };
}
