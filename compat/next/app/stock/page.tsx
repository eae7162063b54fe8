import { Stock } from './Stock';

// The check copies Stock.tsx from docs/server-rendering.md.
export default function Page() {
  return <Stock initial={3} />;
}
