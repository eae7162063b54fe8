import type { ListEvent, ListState } from './listState.js';

/** How many rows each key moves by. */
const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };

/** The event for a key that opens a list, moves in it or, with Alt, closes it. */
export function eventForKey(
  { key, altKey }: Pick<KeyboardEvent, 'key' | 'altKey'>,
  { status }: ListState,
): ListEvent | undefined {
  const step = STEPS[key];
  if (status === 'closed') {
    return step === 1 || step === -1
      ? { type: 'open', step: altKey ? undefined : step }
      : undefined;
  }
  if (!step) return undefined;
  if (!altKey) return { type: 'move', step };
  // Alt+Down opens, also a list that is open: the key is the list's, and not the browser's.
  return step === -1 ? { type: 'close', reason: 'cancel' } : { type: 'open' };
}
