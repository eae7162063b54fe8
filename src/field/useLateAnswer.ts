import { useState, useTransition } from 'react';

/** A change that the parent has yet to answer. */
interface Unanswered<V> {
  value: V;
  /** What the parent may give meanwhile: its former value, and each that it has been sent since. */
  expected: readonly (V | undefined)[];
}

export interface LateAnswer<V> {
  /** True until every transition and promise of `send` has ended. */
  pending: boolean;
  unanswered: Unanswered<V> | undefined;
  /** Notes the latest change, and runs `action` on it in a transition. */
  send: (value: V, action?: (value: V) => unknown) => void;
}

/**
 * Follows a `changeAction`. Not by `useOptimistic`, which React 18 lacks. A `given` value that was
 * not expected is the parent's own doing, such as another record, and ends the wait for an answer.
 */
export function useLateAnswer<V>(
  given: V | undefined,
  isSame: (given: V | undefined, sent: V | undefined) => boolean,
): LateAnswer<V> {
  const [inTransition, startTransition] = useTransition();
  // React 18 ends a transition without waiting for its promise.
  const [running, setRunning] = useState(0);
  const [unanswered, setUnanswered] = useState<Unanswered<V>>();
  const pending = inTransition || running > 0;
  const waits = pending && unanswered?.expected.some((value) => isSame(given, value));
  if (unanswered && !waits) setUnanswered(undefined);

  // In a transition, to show together with any that the action has just started.
  const end = (): void => startTransition(() => setRunning((count) => count - 1));
  // React calls an updater as it renders, which brings the error to the boundary.
  const fail = (error: unknown): void =>
    setRunning(() => {
      throw error;
    });

  function send(value: V, action?: (value: V) => unknown): void {
    setUnanswered((former) => ({ value, expected: [...(former?.expected ?? [given]), value] }));
    if (!action) return;
    setRunning((count) => count + 1);
    startTransition(() => {
      try {
        const answer = action(value) as Partial<Promise<unknown>> | undefined;
        // Not awaited, which would make a test wait for an action that has already ended.
        return answer?.then ? answer.then(end, fail) : end();
      } catch (error) {
        return fail(error);
      }
    });
  }

  return { pending, unanswered: waits ? unanswered : undefined, send };
}
