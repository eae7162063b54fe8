import type { ReactElement } from 'react';
import { Badge, Picker, enumLabel, matchBy } from 'union-kit';
import { Priority, Sprint, Status } from '../choices';
import type { Due, Issue } from '../schemas';
import { Avatar } from '../ui/Avatar';
import type { Change } from './useSetStatus';

interface IssueRowProps {
  issue: Issue;
  onChange: (change: Change) => void;
}

const days = new Intl.DateTimeFormat('en', { day: 'numeric', month: 'short', timeZone: 'UTC' });

const dueText = (due: Due): string =>
  matchBy(due, 'kind', {
    none: () => '',
    sprint: ({ sprint }) => enumLabel(Sprint, sprint),
    date: ({ date }) => days.format(new Date(date)),
  });

export function IssueRow({ issue, onChange }: IssueRowProps): ReactElement {
  const { id, title, status, priority, colour, labels, project, assignee, due } = issue;
  return (
    <li className="flex flex-wrap items-center gap-x-3 gap-y-1.5 px-3 py-2.5 hover:bg-muted/50">
      <span className="w-7 text-muted-foreground tabular-nums">{id}</span>
      <Picker
        variant="bare"
        label={`Status of issue ${id}`}
        className="w-26"
        options={Status}
        renderValue={({ value }) => <Badge options={Status} value={value} />}
        value={status}
        onChange={(next) => onChange({ id, status: next })}
      />
      <div className="flex min-w-0 flex-1 flex-wrap items-center gap-1.5 max-sm:order-last max-sm:basis-full">
        <h2 className="mr-1 font-medium wrap-anywhere">{title}</h2>
        {labels.map((label) => (
          <span
            key={label}
            className="rounded-full border px-2 py-0.5 text-xs text-muted-foreground"
          >
            {label}
          </span>
        ))}
        <span className="ml-auto text-xs text-muted-foreground">{dueText(due)}</span>
      </div>
      <span className="ml-auto flex sm:w-20">
        <Badge variant="outline" size="sm" options={Priority} value={priority} />
      </span>
      <span className="flex w-24 items-center gap-2 text-muted-foreground max-lg:hidden">
        <span className="size-2 rounded-full" style={{ background: colour }} />
        {project.name}
      </span>
      <span className="flex items-center gap-2 text-muted-foreground lg:w-36">
        {assignee ? (
          <Avatar person={assignee} />
        ) : (
          <span className="size-5 rounded-full border border-dashed border-input" />
        )}
        <span className="truncate max-lg:sr-only">{assignee?.name ?? 'Unassigned'}</span>
      </span>
    </li>
  );
}
