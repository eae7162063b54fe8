import { describeEnum, match, type ValueOf } from 'union-kit/core';

export const Status = {
  Draft: 'draft',
  Open: 'open',
  Overdue: 'overdue',
  Paid: 'paid',
  Refunded: 'refunded',
  Void: 'void',
} as const;
export type Status = ValueOf<typeof Status>;

/** The tones of the badges. Each language lays its own labels over these. */
export const statuses = describeEnum(Status, {
  draft: 'Draft',
  open: { label: 'Open', tone: 'info' },
  overdue: { label: 'Overdue', tone: 'danger' },
  paid: { label: 'Paid', tone: 'success' },
  refunded: { label: 'Refunded', tone: 'warning' },
  void: 'Void',
});

/** Where an invoice may go from here. The menu offers these, and the API refuses all others. */
export function nextStatuses(status: Status): Status[] {
  return match(
    status,
    {
      draft: () => [Status.Open, Status.Void],
      open: () => [Status.Paid, Status.Overdue, Status.Void],
      overdue: () => [Status.Paid, Status.Void],
      paid: () => [Status.Refunded],
      refunded: () => [],
      void: () => [],
    },
    { unknown: () => [] },
  );
}
