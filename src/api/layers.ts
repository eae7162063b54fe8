import { publish, showData } from './entry.js';
import type { Content, Entry } from './entry.js';

/** One optimistic change: data, or a function of the data below it. */
interface Layer {
  change: unknown;
  /** Its write succeeded. It remains a layer only to keep its place above a pending one. */
  saved: boolean;
}

/**
 * What an entry holds while writes are pending. Readers see the layers applied in order, so taking
 * one away leaves the effect of the others:
 *
 *     confirmed  [a]          [a]          [a, c]
 *     layer 1    + b   fails
 *     layer 2    + c          + c   saved
 *     shown      [a, b, c]    [a, c]       [a, c]
 */
interface Stack {
  confirmed: Content | undefined;
  layers: Layer[];
  rebase(data: unknown): unknown;
}

/** Data, or an updater, applied to content. An updater is skipped where there is none. */
export function applyChange(content: Content | undefined, change: unknown): Content | undefined {
  if (typeof change !== 'function') return { data: change };
  return content && { data: change(content.data) };
}

/** An entry's content without the writes that may still fail. */
export function savedContent(entry: Entry): Content | undefined {
  const stack = entry.overlay as Stack | undefined;
  if (!stack) return entry.content;
  return stack.layers.filter((layer) => layer.saved).reduce(applyLayer, stack.confirmed);
}

/**
 * Shows a change over an entry's data. The result settles it, after which the caller publishes
 * the entry. It tells whether the layer was still there, which it is not after `clear()`.
 */
export function addLayer(entry: Entry, change: unknown): (saved: boolean) => boolean {
  // First, so that an updater that throws leaves no layer behind.
  const content = applyChange(entry.content, change);
  const stack = (entry.overlay ??= createStack(entry.content)) as Stack;
  const layer = { change, saved: false };
  stack.layers.push(layer);
  // A layer must not pass for a reply, or a new reader would have nothing should the write fail.
  if (!stack.confirmed && content) entry.invalid = true;
  show(entry, content);
  publish(entry);

  return (saved) => {
    if (entry.overlay !== stack) return false;
    layer.saved = saved;
    if (!saved) stack.layers.splice(stack.layers.indexOf(layer), 1);
    while (stack.layers[0]?.saved) {
      stack.confirmed = applyLayer(stack.confirmed, stack.layers.shift()!);
    }
    if (!stack.layers.length) entry.overlay = undefined;
    show(entry, stack.layers.reduce(applyLayer, stack.confirmed));
    return true;
  };
}

function createStack(confirmed: Content | undefined): Stack {
  const stack: Stack = {
    confirmed,
    layers: [],
    rebase(data) {
      stack.confirmed = { data };
      // Reads from before a write was saved are aborted, so this data has its effect already.
      stack.layers = stack.layers.filter((layer) => !layer.saved);
      return stack.layers.reduce(applyLayer, stack.confirmed)?.data;
    },
  };
  return stack;
}

function applyLayer(content: Content | undefined, { change }: Layer): Content | undefined {
  try {
    return applyChange(content, change);
  } catch {
    // The data below has changed, and the guess no longer fits it: its row may be gone.
    return content;
  }
}

function show(entry: Entry, content: Content | undefined): void {
  if (content) showData(entry, content.data);
  else entry.content = undefined;
}
