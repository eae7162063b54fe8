import { useState } from 'react';
import type { ReactElement } from 'react';
import { MultiPicker, Picker } from 'union-kit';
import type { ValueOf } from 'union-kit';

const Status = {
  Backlog: 'backlog',
  Started: 'started',
  InReview: 'review',
  Done: 'done',
} as const;
const Priority = { Low: 1, Medium: 2, High: 3 } as const;
const teams = ['Apps', 'Billing', 'Data', 'Design', 'Platform', 'Search', 'Support'] as const;
type Status = ValueOf<typeof Status>;
type Priority = ValueOf<typeof Priority>;
type Team = (typeof teams)[number];

const tasks = Array.from({ length: 140 }, (_, id) => ({
  status: Object.values(Status)[(id % 9) % 4]!,
  priority: Object.values(Priority)[(id % 5) % 3]!,
  team: teams[(id % 11) % 7]!,
}));
type Task = (typeof tasks)[number];

export function Filters(): ReactElement {
  const [statuses, setStatuses] = useState<Status[]>([Status.Started]);
  const [chosenTeams, setTeams] = useState<Team[]>([]);
  const [priority, setPriority] = useState<Priority | null>(null);

  const passes = {
    status: (task: Task) => !statuses.length || statuses.includes(task.status),
    team: (task: Task) => !chosenTeams.length || chosenTeams.includes(task.team),
    priority: (task: Task) => priority === null || priority === task.priority,
  };
  const found = (ignored?: keyof Task) =>
    tasks.filter((task) =>
      Object.entries(passes).every(([by, test]) => by === ignored || test(task)),
    );
  // A count says what its member would find, given the other filters.
  const countBy = (field: keyof Task) => (value: unknown) =>
    found(field).filter((task) => task[field] === value).length;

  return (
    <>
      <div style={{ display: 'flex', flexWrap: 'wrap', gap: '0.5rem' }}>
        <MultiPicker
          variant="filter"
          label="Status"
          options={Status}
          counts={countBy('status')}
          value={statuses}
          onChange={setStatuses}
        />
        <MultiPicker
          variant="filter"
          label="Team"
          options={teams}
          counts={countBy('team')}
          value={chosenTeams}
          onChange={setTeams}
          searchable
          selectAll
        />
        <Picker
          variant="filter"
          label="Priority"
          options={Priority}
          counts={countBy('priority')}
          value={priority}
          onChange={setPriority}
          clearable
        />
      </div>
      <output>{found().length} tasks</output>
    </>
  );
}
