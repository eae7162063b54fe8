import { enumValues } from 'union-kit';
import { z } from 'zod';
import { Colour, Priority, Severity, Sprint, Status } from './choices';

export const Person = z.object({ id: z.number(), name: z.string(), team: z.string() });
export type Person = z.infer<typeof Person>;

/** A project or a label. */
export const Named = z.object({ id: z.number(), name: z.string() });

export const Due = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('none') }),
  z.object({ kind: z.literal('sprint'), sprint: z.enum(Sprint) }),
  z.object({ kind: z.literal('date'), date: z.iso.date('Pick a day.') }),
]);
export type Due = z.infer<typeof Due>;

export const NewIssue = z.object({
  title: z.string().trim().min(1, 'Give the issue a title.'),
  projectId: z.number('Pick a project.'),
  assigneeId: z.number().nullable(),
  priority: z.literal(enumValues(Priority)),
  severity: z.literal(enumValues(Severity), 'Pick a severity.'),
  labels: z.array(z.string()),
  colour: z.enum(Colour),
  due: Due,
});
export type NewIssue = z.infer<typeof NewIssue>;

export const Issue = NewIssue.omit({ projectId: true, assigneeId: true }).extend({
  id: z.number(),
  status: z.literal(enumValues(Status)),
  project: Named,
  assignee: Person.nullable(),
});
export type Issue = z.infer<typeof Issue>;

export const IssuePage = z.object({
  issues: z.array(Issue),
  counts: z.record(z.string(), z.number()),
  cursor: z.string().nullable(),
});
export type IssuePage = z.infer<typeof IssuePage>;
