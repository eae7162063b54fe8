import { Badge, describeEnum } from 'union-kit';

const JobStatus = { Queued: 'queued', Failed: 'failed' } as const;

const Status = describeEnum(JobStatus, {
  queued: 'Queued',
  failed: { label: 'Failed', tone: 'danger', canRetry: true },
});

export const retriable = Status.filter(({ canRetry }) => canRetry);
export const badge = <Badge options={Status} value="failed" />;
