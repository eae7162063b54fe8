import {
  ArrowDown,
  Circle,
  CircleCheck,
  CircleDashed,
  CircleDot,
  Contrast,
  Equal,
  Flame,
} from 'lucide-react';
import type { Labels } from 'union-kit';
import { Priority, Status, type Severity } from './choices';

export const statusLabels = {
  [Status.Backlog]: { label: 'Backlog', icon: <CircleDashed size={16} color="#8b8d98" /> },
  [Status.Todo]: { label: 'To do', icon: <Circle size={16} color="#8b8d98" /> },
  [Status.InProgress]: { label: 'In progress', icon: <Contrast size={16} color="#e29400" /> },
  [Status.InReview]: { label: 'In review', icon: <CircleDot size={16} color="#30a46c" /> },
  [Status.Done]: { label: 'Done', icon: <CircleCheck size={16} className="text-primary" /> },
} satisfies Labels<Status>;

export const priorityLabels = {
  [Priority.Low]: { label: 'Low', description: 'Some day', icon: <ArrowDown size={16} /> },
  [Priority.Normal]: { label: 'Normal', description: 'In its turn', icon: <Equal size={16} /> },
  [Priority.Urgent]: {
    label: 'Urgent',
    description: 'Drop the rest',
    icon: <Flame size={16} className="text-destructive" />,
  },
} satisfies Labels<Priority>;

export const severityLabels = {
  cosmetic: { label: 'Cosmetic', description: 'It works, and looks wrong' },
  minor: { label: 'Minor', description: 'There is a way around it' },
  major: { label: 'Major', description: 'A feature is broken' },
  blocker: { label: 'Blocker', description: 'Nobody can work' },
} satisfies Labels<Severity>;
