import type { Content, Edit } from '../cache/entryState.js';
import { warnOfMutation } from './warnings.js';

/**
 * Data, or an updater, as an edit. An updater runs once for each box, and not at all for no data. It
 * runs on `first` at once, where it may throw. Later it leaves alone what it does not fit: its row
 * may be gone, and `initialData` may have a schema's shape.
 */
export function toEdit(change: unknown, first: Content | undefined): Edit {
  if (typeof change !== 'function') {
    const whole = { data: change };
    return () => whole;
  }
  const results = new WeakMap<Content, Content>();
  if (first) {
    const apply = (): unknown => change(first.data);
    const data =
      process.env.NODE_ENV === 'production' ? apply() : warnOfMutation(first.data, apply);
    results.set(first, { data });
  }

  function applyLeniently(content: Content): Content {
    try {
      return { data: (change as (data: unknown) => unknown)(content.data) };
    } catch {
      return content;
    }
  }

  return (content) => {
    if (content && !results.has(content)) results.set(content, applyLeniently(content));
    return content && results.get(content);
  };
}
