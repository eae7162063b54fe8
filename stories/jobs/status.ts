import { describeEnum, type ValueOf } from 'union-kit';
import { icons } from '../icons';

export const JobStatus = {
  Draft: 'draft',
  Queued: 'queued',
  Running: 'running',
  Done: 'done',
  Stalled: 'stalled',
  Failed: 'failed',
} as const;
export type JobStatus = ValueOf<typeof JobStatus>;

export const Status = describeEnum(JobStatus, {
  draft: 'Draft',
  queued: { label: 'Queued', tone: 'accent', icon: icons.clock },
  running: { label: 'Running', tone: 'info', icon: icons.bolt },
  done: { label: 'Done', tone: 'success', icon: icons.tick },
  stalled: { label: 'Stalled', tone: 'warning', icon: icons.alert, canRetry: true },
  failed: { label: 'Failed', tone: 'danger', icon: icons.cross, canRetry: true },
});
