import { match, type ValueOf } from 'union-kit';

export const Plan = { Free: 'free', Pro: 'pro' } as const;
type Plan = ValueOf<typeof Plan>;

export function seats(plan: Plan): number {
  return match(plan, { free: () => 1, pro: () => 10 });
}
