import { useState } from 'react';
import type { ReactElement } from 'react';
import { Picker } from 'union-kit';
import type { Labels, ValueOf } from 'union-kit';

const Status = { Todo: 'todo', Started: 'started', Review: 'review', Done: 'done' } as const;
type Status = ValueOf<typeof Status>;

const dot = (fill: string) => (
  <svg viewBox="0 0 10 10" width="0.7em" height="0.7em">
    <circle cx="5" cy="5" r="5" fill={fill} />
  </svg>
);

const labels = {
  todo: { label: 'To do', icon: dot('#8b8d98') },
  started: { label: 'In progress', icon: dot('#e2a336') },
  review: { label: 'In review', icon: dot('#3e8bff') },
  done: { label: 'Done', icon: dot('#30a46c') },
} satisfies Labels<Status>;

export function StatusTable(): ReactElement {
  const [tasks, setTasks] = useState<Record<string, Status>>({
    'Write the changelog': Status.Todo,
    'Translate the emails': Status.Started,
    'Renew the certificate': Status.Done,
  });
  return (
    <table style={{ width: '100%', borderSpacing: '0 0.5rem', textAlign: 'start' }}>
      <tbody>
        {Object.entries(tasks).map(([title, status]) => (
          <tr key={title}>
            <td>{title}</td>
            <td style={{ width: '7.5rem' }}>
              <Picker
                variant="bare"
                label={`Status of “${title}”`}
                options={Status}
                labels={labels}
                value={status}
                onChange={(next) => setTasks({ ...tasks, [title]: next })}
              />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
