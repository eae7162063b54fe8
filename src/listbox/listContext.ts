import { oncePer } from '../enum/once.js';
import type { Option } from '../options/readOptions.js';
import { isOption } from './commands.js';
import type { Command, Row } from './commands.js';

/** What is chosen in a list, and the rules for changing that. */
export interface Selection {
  selected: readonly Option[];
  multiple?: boolean | undefined;
  /** Whether a list of one choice can be left with none. */
  clearable?: boolean | undefined;
  /** The most that a list of several takes. */
  max?: number | undefined;
  /** Whether a button opens the list. Its query is then only a search, and never stands for a value. */
  picker?: boolean | undefined;
}

/** What the list's reducer has to know, and does not own. */
export interface ListContext extends Selection {
  options: readonly Option[];
  /** The rows for a query, in the order in which they are shown. */
  resultsFor: (query: string | undefined) => readonly Option[];
  /** There while the results are not yet those of the query. It tells which match it anyway. */
  matchesWhileBehind: ((option: Option) => boolean) | undefined;
  commands?: readonly Command[];
  /** Whether the results go on in a page that is not loaded. */
  hasMore?: boolean | undefined;
}

const wiresOf = /* @__PURE__ */ oncePer(
  (options: readonly Option[]) => new Set(options.map(({ wire }) => wire)),
);

export function isSelected({ wire }: Option, { selected }: Selection): boolean {
  return wiresOf(selected).has(wire);
}

/** What stays chosen when one member is removed. */
export function selectedWithout(wire: string, { selected }: Selection): readonly Option[] {
  return selected.filter((option) => option.wire !== wire);
}

export function isDisabled(row: Row, selection: Selection): boolean {
  if (!isOption(row)) return false;
  const isFull = selection.selected.length >= (selection.max ?? Infinity);
  return !!row.disabled || (isFull && !isSelected(row, selection));
}

/** Whether a row can become the active one, which Enter would pick. */
export function canReach(row: Row, context: ListContext): boolean {
  if (!isOption(row)) return true;
  return !isDisabled(row, context) && (context.matchesWhileBehind?.(row) ?? true);
}
