export type Timer = ReturnType<typeof setTimeout> | undefined;

/** `setTimeout` fires at once for a delay past 32 bits (24 days). Such a timer never fires here. */
function startTimer(callback: () => void, ms: number): Timer {
  return ms < 2 ** 31 ? setTimeout(callback, ms) : undefined;
}

/** A timer that does not keep a Node process alive. */
export function startBackgroundTimer(callback: () => void, ms: number): Timer {
  const timer = startTimer(callback, ms);
  (timer as { unref?: () => void } | undefined)?.unref?.();
  return timer;
}

export function pause(ms: number): Promise<void> {
  return new Promise((resolve) => startBackgroundTimer(resolve, ms));
}

/**
 * Waits for `work`, if there is any, and gives `undefined` once `ms` have passed. An abort ends the
 * wait at once, with the signal's reason.
 */
export function waitUpTo<T>(
  ms: number,
  signal: AbortSignal | null | undefined,
  work?: () => Promise<T>,
): Promise<T | undefined> {
  let timer: Timer;
  let abort: () => void;
  return new Promise<T | undefined>((resolve, reject) => {
    abort = () => reject(signal?.reason);
    if (signal?.aborted) return abort();
    signal?.addEventListener('abort', abort);
    timer = startTimer(() => resolve(undefined), ms);
    work?.().then(resolve, reject);
  }).finally(() => {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
  });
}
