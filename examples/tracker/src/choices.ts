// Every choice is declared here, once. Add a member, and whatever forgot it stops compiling.
import { enumOf, type ValueOf } from 'union-kit';

export const Status = {
  Backlog: 'backlog',
  Todo: 'todo',
  InProgress: 'started',
  InReview: 'review',
  Done: 'done',
} as const;
export type Status = ValueOf<typeof Status>;

export const Priority = { Low: 0, Normal: 1, Urgent: 2 } as const;
export type Priority = ValueOf<typeof Priority>;

export const Topic = {
  Accessibility: 'accessibility',
  Bug: 'bug',
  Design: 'design',
  Docs: 'docs',
  Feature: 'feature',
  Performance: 'performance',
  Security: 'security',
} as const;
export type Topic = ValueOf<typeof Topic>;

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
export type Sort = ValueOf<typeof Sort>;

/** Only a type, as in a client generated from OpenAPI. */
export type Severity = 'cosmetic' | 'minor' | 'major' | 'blocker';
export const severities = enumOf<Severity>()(['cosmetic', 'minor', 'major', 'blocker']);
