import { expect, test } from 'vitest';
import { describeEnum, enumLabel, enumValues, parseEnum } from 'union-kit/core';

const JobStatus = { Queued: 'queued', Failed: 'failed' };
const dark = Symbol('dark');

enum Day {
  Fri,
  Sat,
}

test("gives an option list in the enum's order, with each entry's own fields", () => {
  const failed = { label: 'Failed', tone: 'danger', canRetry: true };
  const Status = describeEnum(JobStatus, { failed, queued: 'Waiting' });
  expect(Status).toStrictEqual([
    { value: 'queued', label: 'Waiting' },
    { value: 'failed', ...failed },
  ]);
  expect([enumValues(Status), parseEnum(Status, 'failed'), enumLabel(Status, 'queued')]).toEqual([
    ['queued', 'failed'],
    'failed',
    'Waiting',
  ]);
});

test('freezes the list and its items, and not the table', () => {
  const table = { queued: 'Queued', failed: { label: 'Failed' } };
  const Status = describeEnum(JobStatus, table);
  expect([Status, ...Status].map(Object.isFrozen)).toEqual([true, true, true]);
  expect([table, table.failed].map(Object.isFrozen)).toEqual([false, false]);
});

test.each([
  ['a numeric enum', Day, [0, 1]],
  ['integers in their own order', [10, -1, 2], [10, -1, 2]],
  ['booleans', { Yes: true, No: false }, [true, false]],
  ['symbols', { Dark: dark }, [dark]],
  ['two keys for one member', { Old: 'a', New: 'a' }, ['a']],
  ['inherited names', ['constructor', '__proto__', ''], ['constructor', '__proto__', '']],
  ['no members', [], []],
])('keeps the members of %s as they are', (_, source, members) => {
  const table = Object.fromEntries(members.map((member, index) => [member, `Label ${index}`]));
  expect(describeEnum(source, table)).toStrictEqual(
    members.map((value, index) => ({ value, label: `Label ${index}` })),
  );
});

test.each([
  [{ queued: 'Q' }, 'has no entry for "failed". Add one.'],
  [
    { Queued: 'Q', Failed: 'F' },
    '"Queued", which is no member. Use the values "queued", "failed".',
  ],
  [{ queued: 'Q', failed: { tone: 'danger' } }, 'has no label for "failed". Give it a string'],
  [{ queued: 'Q', failed: null }, 'has no label for "failed"'],
  [
    { queued: 'Q', failed: { label: 'F', tone: 'red' } },
    '"red" for "failed". Use one of "neutral"',
  ],
  [{ queued: 'Q', failed: { label: 'F', value: 1 } }, 'a field "value" for "failed"'],
  [undefined, 'received undefined as its table. Pass an object'],
])('refuses the table %j, with the remedy', (table, words) => {
  expect(() => describeEnum(JobStatus, table)).toThrow(words);
});

test('takes no entry from what every object inherits', () => {
  expect(() => describeEnum(['constructor'], {})).toThrow('has no entry for "constructor"');
});
