import type { ReactElement } from 'react';
import { Select, enumLabel, matchBy, useApiMutation, useErrorText } from 'union-kit';
import { Priority, Sprint, Status, Topic } from '../choices';
import { priorityLabels, statusLabels } from '../labels';
import type { Due, Issue, IssuePage } from '../schemas';
import { Avatar } from '../ui/Avatar';

const days = new Intl.DateTimeFormat('en', { day: 'numeric', month: 'short', timeZone: 'UTC' });

const dueText = (due: Due): string =>
  matchBy(due, 'kind', {
    none: () => '',
    sprint: ({ sprint }) => enumLabel(Sprint, sprint),
    date: ({ date }) => days.format(new Date(date)),
  });

export function IssueRow({ issue }: { issue: Issue }): ReactElement {
  const { id, title, status, priority, colour, labels, project, assignee, due } = issue;
  const errorText = useErrorText();
  const save = useApiMutation(
    (next: Status, api) =>
      api.request(`/api/issues/${id}`, { method: 'PATCH', json: { status: next } }),
    {
      invalidates: ['/api/issues'],
      optimistic: (next, set) =>
        set<IssuePage>(
          '/api/issues',
          (page) => ({
            ...page,
            issues: page.issues.map((each) => (each.id === id ? { ...each, status: next } : each)),
          }),
          { all: true },
        ),
    },
  );
  return (
    <li className="flex items-start gap-3 border-t px-2 py-2 hover:bg-muted/50">
      <Select
        aria-label={`Status of issue ${id}`}
        size="sm"
        className="w-36 shrink-0"
        classNames={{ control: 'border-transparent bg-transparent shadow-none hover:border-input' }}
        options={Status}
        labels={statusLabels}
        value={status}
        onChange={save.mutate}
        error={save.error && <span role="alert">{errorText(save.error)}</span>}
      />
      <div className="flex min-h-8 min-w-0 flex-1 items-center gap-3 pr-2">
        <span className="hidden w-7 shrink-0 text-muted-foreground tabular-nums sm:block">
          {id}
        </span>
        <span
          role="img"
          aria-label={`${enumLabel(Priority, priority)} priority`}
          className="text-muted-foreground"
        >
          {priorityLabels[priority].icon}
        </span>
        <h2 className="min-w-0 font-medium wrap-anywhere">{title}</h2>
        <span className="hidden gap-1.5 md:flex">
          {labels.map((label) => (
            <span
              key={label}
              className="rounded-full border px-2 py-0.5 text-xs text-muted-foreground"
            >
              {enumLabel(Topic, label)}
            </span>
          ))}
        </span>
        <span className="ml-auto hidden shrink-0 items-center gap-4 text-muted-foreground lg:flex">
          <span>{dueText(due)}</span>
          <span className="flex w-24 items-center gap-2">
            <span className="size-2 rounded-full" style={{ background: colour }} />
            {project.name}
          </span>
          <span className="flex w-36 items-center gap-2">
            {assignee && <Avatar person={assignee} />}
            <span className="truncate">{assignee?.name ?? 'Unassigned'}</span>
          </span>
        </span>
      </div>
    </li>
  );
}
