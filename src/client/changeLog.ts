import type { Clock } from '../cache/entry.js';

/** Past this many, it takes everything for changed. */
const MOST_CHANGES = 100;

/** When a client has changed data, also where that has no entry yet, or none any more. */
export interface ChangeLog {
  /** `name` is the same for the same test. */
  record(name: string, covers: (address: string) => boolean): void;
  /** The store's clock at the last change that covers an address, or 0. */
  lastAt(address: string): number;
}

export function createChangeLog(clock: Clock): ChangeLog {
  const changes = new Map<string, { covers: (address: string) => boolean; at: number }>();
  let allAt = 0;
  return {
    record(name, covers) {
      changes.set(name, { covers, at: ++clock.now });
      if (changes.size <= MOST_CHANGES) return;
      changes.clear();
      allAt = clock.now;
    },
    lastAt(address) {
      const times = [...changes.values()].map(({ covers, at }) => (covers(address) ? at : 0));
      return Math.max(allAt, ...times);
    },
  };
}
