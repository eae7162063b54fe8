import type { ValueOf } from 'union-kit';

export const Bike = { City: 'city', Road: 'road', Cargo: 'cargo' } as const;
export type Bike = ValueOf<typeof Bike>;

export const Job = { Brakes: 'brakes', Gears: 'gears', FlatTyre: 'tyre' } as const;
export type Job = ValueOf<typeof Job>;

export const PRICES: Record<Job, number> = { brakes: 30, gears: 45, tyre: 15 };

export const Handover = { BringItIn: 'bring', HaveItCollected: 'collect' } as const;
export type Handover = ValueOf<typeof Handover>;

export enum Day {
  Monday,
  Tuesday,
  Wednesday,
  Thursday,
  Friday,
}

export interface Booking {
  bike: Bike;
  jobs: Job[];
  day: Day;
  handover: Handover;
  district: string | null;
}

export const priceOf = (jobs: Job[]) => jobs.reduce((sum, job) => sum + PRICES[job], 0);
