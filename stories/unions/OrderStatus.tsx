import { Match } from 'union-kit';

export type Order =
  | { status: 'packing' }
  | { status: 'shipped'; carrier: string; days: number }
  | { status: 'returned'; refund: number };

export function OrderStatus({ order }: { order: Order }) {
  return (
    <Match
      value={order}
      by="status"
      cases={{
        packing: <p>We are packing your order.</p>,
        shipped: ({ carrier, days }) => (
          <p>
            On its way by {carrier}, and with you in {days} days.
          </p>
        ),
        returned: ({ refund }) => <p>Returned. We have refunded €{refund}.</p>,
      }}
    />
  );
}
