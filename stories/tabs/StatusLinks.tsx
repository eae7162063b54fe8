import { useState } from 'react';
import { Tabs } from 'union-kit';
import { Status, type JobStatus } from '../jobs/status';

/** In an app, the router gives `status`, and its `Link` takes the place of the `<a>`. */
export function StatusLinks() {
  const [status, setStatus] = useState<JobStatus>('stalled');
  return (
    <Tabs
      label="Jobs"
      options={Status}
      value={status}
      disabledValues={['draft']}
      counts={{ queued: 12, failed: 3 }}
      renderLink={(to, { children, ...props }) => (
        <a
          {...props}
          href={`/jobs/${to}`}
          onClick={(event) => {
            event.preventDefault();
            setStatus(to);
          }}
        >
          {children}
        </a>
      )}
    />
  );
}
