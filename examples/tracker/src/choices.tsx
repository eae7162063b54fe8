// Every choice is declared here, once. Add a member, and whatever forgot it stops compiling.
import { ArrowDown, Equal, Flame } from 'lucide-react';
import { Circle, CircleCheck, CircleDashed, CircleDot, Contrast } from 'lucide-react';
import { describeEnum, type ValueOf } from 'union-kit';

/** This one table feeds the tabs, each row's picker and its badge. */
export const Status = describeEnum(['backlog', 'todo', 'started', 'review', 'done'], {
  backlog: { label: 'Backlog', icon: <CircleDashed /> },
  todo: { label: 'To do', icon: <Circle />, tone: 'info' },
  started: { label: 'In progress', icon: <Contrast />, tone: 'warning' },
  review: { label: 'In review', icon: <CircleDot />, tone: 'accent' },
  done: { label: 'Done', icon: <CircleCheck />, tone: 'success' },
});
export type Status = ValueOf<typeof Status>;

export const Tab = [{ value: 'all', label: 'All' }, ...Status] as const;

export const Priority = describeEnum([0, 1, 2], {
  0: { label: 'Low', description: 'Some day', icon: <ArrowDown /> },
  1: { label: 'Normal', description: 'In its turn', icon: <Equal /> },
  2: { label: 'Urgent', description: 'Drop the rest', icon: <Flame />, tone: 'danger' },
});

export const Severity = describeEnum(['cosmetic', 'minor', 'major', 'blocker'], {
  cosmetic: { label: 'Cosmetic', description: 'It works, and looks wrong' },
  minor: { label: 'Minor', description: 'There is a way around it' },
  major: { label: 'Major', description: 'A feature is broken' },
  blocker: { label: 'Blocker', description: 'Nobody can work' },
});

export const Colour = {
  Red: '#e5484d',
  Orange: '#f76b15',
  Yellow: '#ffb224',
  Green: '#30a46c',
  Blue: '#0090ff',
  Purple: '#8e4ec6',
} as const;

export const Sprint = { ThisSprint: 'current', NextSprint: 'next' } as const;

export const Sort = { Newest: 'newest', Oldest: 'oldest', Priority: 'priority' } as const;
