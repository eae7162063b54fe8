import { markFresh, publish, showData } from './entry.js';
import type { Entry, Load, Run } from './entry.js';
import { toApiError } from './errors.js';

/**
 * Starts a request for an entry, in place of any that is under way. Only the newest can settle it:
 *
 *     read 1  |------------------x   aborted, and ignored should it arrive anyway
 *     write        |-----|
 *     read 2             |-----|     settles the entry, and everyone who waited for read 1
 */
export function startRun(entry: Entry, load: Load, marks?: Pick<Run, 'manual'>): Run {
  const controller = new AbortController();
  const { signal } = controller;
  const replaced = entry.run?.controller;
  const run = (entry.run = Object.assign(entry.run ?? createRun(load), marks, { controller }));
  replaced?.abort();
  load(signal)
    .then((data) => {
      if (signal.aborted) return;
      if (entry.overlay) entry.overlay.held = { data };
      else showData(entry, data);
      markFresh(entry);
      entry.invalid = false;
      endRun(entry);
    })
    .catch((cause) => {
      if (signal.aborted) return;
      entry.error = toApiError(cause);
      endRun(entry);
    });
  publish(entry);
  return run;
}

/** Gives up an entry's request, if it has one, and publishes the entry. */
export function cancelRun(entry: Entry): void {
  const controller = entry.run?.controller;
  endRun(entry);
  controller?.abort();
}

function endRun(entry: Entry): void {
  entry.run?.finish();
  entry.run = undefined;
  publish(entry);
}

function createRun(load: Load): Run {
  let finish!: () => void;
  const done = new Promise<void>((resolve) => (finish = resolve));
  return { done, finish, load };
}
