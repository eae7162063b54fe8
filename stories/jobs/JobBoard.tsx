import { useState } from 'react';
import { Badge, Picker, Tabs, enumLabel } from 'union-kit';
import { Status, type JobStatus } from './status';

interface Job {
  name: string;
  status: JobStatus;
}

const firstJobs: Job[] = [
  { name: 'Export invoices', status: 'running' },
  { name: 'Resize photos', status: 'failed' },
  { name: 'Send receipts', status: 'done' },
  { name: 'Rebuild the index', status: 'stalled' },
  { name: 'Import customers', status: 'queued' },
  { name: 'Back up the shop', status: 'done' },
];

const views = [{ value: 'all', label: 'All' } as const, ...Status];

/** One table feeds the tabs, the badges, the pickers and the retry buttons. */
export function JobBoard() {
  const [jobs, setJobs] = useState(firstJobs);
  const jobsIn = (view: JobStatus | 'all') =>
    jobs.filter(({ status }) => view === 'all' || status === view);
  const move = (name: string, status: JobStatus) =>
    setJobs(jobs.map((job) => (job.name === name ? { name, status } : job)));

  return (
    <Tabs label="Jobs" options={views} counts={(view) => jobsIn(view).length}>
      {(view) =>
        jobsIn(view).length === 0 ? (
          <p className="muted">No job is in “{enumLabel(views, view)}”.</p>
        ) : (
          <ul className="feed">
            {jobsIn(view).map((job) => (
              <JobRow key={job.name} job={job} onMove={(status) => move(job.name, status)} />
            ))}
          </ul>
        )
      }
    </Tabs>
  );
}

function JobRow({ job, onMove }: { job: Job; onMove: (status: JobStatus) => void }) {
  const canRetry = Status.find(({ value }) => value === job.status)?.canRetry;
  return (
    <li className="row" style={{ minHeight: '2.25rem' }}>
      <span style={{ flex: 1 }}>{job.name}</span>
      {canRetry && (
        <button className="button" onClick={() => onMove('queued')}>
          Retry
        </button>
      )}
      <Picker
        variant="bare"
        aria-label={`Status of ${job.name}`}
        options={Status}
        value={job.status}
        onChange={onMove}
        renderValue={({ value }) => <Badge options={Status} value={value} />}
      />
    </li>
  );
}
