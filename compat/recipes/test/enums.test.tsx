import { create, fromBinary, toBinary } from '@bufbuild/protobuf';
import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import * as v from 'valibot';
import { ContactField } from '../ContactField';
import { Priority, TaskSchema } from '../generated/task_pb';
import { PriorityField } from '../PriorityField';
import { RoleField } from '../RoleField';
import { Plan, Status, fields } from '../schemaFields';
import { field as severityField } from '../severityField';
import { choose, offered, shown } from './page';

const submitted = (name: string) =>
  new FormData(screen.getByRole<HTMLFormElement>('form')).get(name);

test("Zod's and Valibot's choices submit what their schemas accept", async () => {
  render(<form aria-label="Account">{fields}</form>);
  expect(offered('Status')).toEqual(['Open', 'Closed']);
  expect(offered('Plan')).toEqual(['free', 'team']);
  await choose('Status', 'Closed');
  await choose('Plan', 'team');
  expect(Status.parse(submitted('status'))).toBe('closed');
  expect(v.parse(Plan, submitted('plan'))).toBe('team');
});

test("Prisma's members are shown as words, and come back as they are stored", async () => {
  const onChange = vi.fn();
  render(<RoleField onChange={onChange} />);
  expect(offered('Role')).toEqual(['Reader', 'Editor', 'Site Admin']);
  await choose('Role', 'Site Admin');
  expect(onChange.mock.calls).toEqual([['SITE_ADMIN']]);
});

test("protobuf's zero is not offered, and a pick is a number", async () => {
  const save = vi.fn();
  render(<PriorityField task={create(TaskSchema, { priority: Priority.LOW })} save={save} />);
  expect(offered('Priority')).toEqual(['Low', 'Normal', 'High']);
  expect(shown('Priority')).toBe('Low');
  await choose('Priority', 'High');
  expect(save.mock.calls).toEqual([[3]]);
});

test.each([
  ['that is not set', []],
  ['from a newer server', [0x08, 9]],
])('a priority %s shows as nothing chosen', (_, bytes) => {
  render(<PriorityField task={fromBinary(TaskSchema, Uint8Array.from(bytes))} save={vi.fn()} />);
  expect(shown('Priority')).toBe('');
});

test('a oneof that is not set shows nothing chosen, and a pick is one that protobuf takes', () => {
  const save = vi.fn();
  render(<ContactField task={create(TaskSchema)} save={save} />);
  expect(screen.queryByRole('radio', { checked: true })).toBeNull();
  fireEvent.click(screen.getByRole('radio', { name: 'In Person' }));
  const task = create(TaskSchema, { contact: save.mock.lastCall?.[0] });
  expect([...toBinary(TaskSchema, task)]).toEqual([0x18, 1]);
});

test("OpenAPI's union is offered in full", async () => {
  render(<form aria-label="Bug">{severityField}</form>);
  expect(offered('Severity')).toEqual(['minor', 'major']);
  await choose('Severity', 'major');
  expect(submitted('severity')).toBe('major');
});
