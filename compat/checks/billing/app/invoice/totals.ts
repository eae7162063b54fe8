import { cookies } from 'next/headers';

// Pages and routes are bundled apart, and share only the global object.
const totals: Map<string, number> = (Object(globalThis).totals ??= new Map());

/** Adds to the visitor's total, which starts at the number in their cookie. */
export async function addToTotal(amount: number): Promise<{ total: number }> {
  const visitor = (await cookies()).get('visitor')?.value ?? '0';
  const total = (totals.get(visitor) ?? Number(visitor)) + amount;
  totals.set(visitor, total);
  return { total };
}
