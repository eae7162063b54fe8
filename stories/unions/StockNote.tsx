import { Match } from 'union-kit';

export type Stock = 'plenty' | 'low' | 'none';

export function StockNote({ stock }: { stock: Stock }) {
  return (
    <Match
      value={stock}
      cases={{ none: <strong>Sold out</strong> }}
      otherwise={(level) => <span>In stock ({level})</span>}
    />
  );
}
