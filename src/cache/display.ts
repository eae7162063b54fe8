import type { Key } from './key.js';
import { recall, type Memory, type Previous } from './memory.js';
import type { ReaderOptions } from './options.js';
import { isSameResult, resultOf } from './result.js';
import type { Result, View } from './result.js';
import type { Store } from './store.js';

/** What a reader shows: its own key's data, or until there is some, that of the key before. */
export interface Display {
  /** Gives the same object for as long as its fields are the same. */
  show: (view: View) => Result;
  result?: Result;
  /** There while the data of the key before shows. */
  previous: Previous | undefined;
}

export function createDisplay(
  store: Store,
  key: Key | undefined,
  options: ReaderOptions,
  memory: Memory,
): Display {
  const display: Display = {
    // Other headers may mean another user.
    previous: options.keepPreviousData
      ? recall(memory.current, store, key, 'headers')?.shown
      : undefined,
    show(view) {
      if (view.content || view.error) display.previous = undefined;
      else view.content = display.previous?.read(display.previous.edits);
      const next = resultOf(view, key ? 'loading' : 'idle', memory.refetch);
      if (!display.result || !isSameResult(display.result, next)) display.result = next;
      return display.result;
    },
  };
  return display;
}
