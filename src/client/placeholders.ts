import type { Entry, Placeholder } from '../cache/entry.js';
import type { Edit } from '../cache/entryState.js';

/** What an entry's readers show in place of its data while it has none. */
export function placeholdersOf({ state, subscribers }: Entry): Placeholder[] {
  if (state.optimistic ? state.optimistic.confirmed : state.content) return [];
  return [...subscribers].flatMap(({ getPlaceholder }) => getPlaceholder?.() ?? []);
}

/**
 * Shows an edit in what stands in for an entry's data. The data of a former key follows that key's
 * entry, so it must not get the edit twice where that is among the `edited`.
 */
export function editPlaceholders(entry: Entry, edit: Edit, edited: ReadonlySet<string>): void {
  for (const { key, edits } of placeholdersOf(entry)) {
    const isFormer = key?.id !== entry.key.id;
    edits.push((content) => (isFormer && edited.has(key!.id) ? content : edit(content)));
  }
}

/** Whether a reader has anything to show for an entry. */
export function showsData(entry: Entry): boolean {
  return !!entry.state.content || placeholdersOf(entry).length > 0;
}
