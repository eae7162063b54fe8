import { optionsLabelled } from '../options/optionsLabelled.js';
import type { Option } from '../options/readOptions.js';
import { canReach, isDisabled, isSelected } from './listContext.js';
import type { ListContext, Selection } from './listContext.js';

export function adding(option: Option, selection: Selection): readonly Option[] {
  if (!selection.multiple) return [option];
  return isSelected(option, selection) ? selection.selected : [...selection.selected, option];
}

/** Among several, the members that the user cannot remove stay. */
export function cleared({ multiple, selected }: Selection): readonly Option[] {
  return multiple ? selected.filter(({ disabled }) => disabled) : [];
}

/** The selection that a query stands for, if it stands for any. */
export function selectionFor(query: string, context: ListContext): readonly Option[] | undefined {
  if (!query.trim()) return context.clearable && !context.multiple ? [] : undefined;
  const [named, other] = optionsLabelled(context.options, query).filter(
    (option) => !isDisabled(option, context),
  );
  return named && !other ? adding(named, context) : undefined;
}

export function canAdd(option: Option, context: ListContext): boolean {
  return canReach(option, context) && !isSelected(option, context);
}

/** Whether clearing would remove a member. */
export function canRemoveAny({ multiple, selected }: Selection): boolean {
  return selected.some(({ disabled }) => !multiple || !disabled);
}

/** Adds the results, as many as there is room for, or removes them where none is left to add. */
export function togglingAll(results: readonly Option[], context: ListContext): readonly Option[] {
  const { selected, max = Infinity } = context;
  const added = results.filter((option) => canAdd(option, context)).slice(0, max - selected.length);
  if (added.length) return [...selected, ...added];
  const removed = { selected: results.filter((option) => canReach(option, context)) };
  return selected.filter((option) => !isSelected(option, removed));
}
