import { move } from '../options/move.js';
import { optionsLabelled } from '../options/optionsLabelled.js';
import type { Option } from '../options/useOptions.js';
import { canReach, isDisabled, isSelected, selectedWithout } from './listContext.js';
import type { ListContext } from './listContext.js';

/** The row that Enter would pick. `auto` is the best match of the query, while there is one. */
export type ActiveRow =
  | { kind: 'auto' }
  | { kind: 'none' }
  | { kind: 'option'; wire: string; by: 'key' | 'pointer' | 'typing' };

/** `query` is absent until the user types. */
export type ListState =
  { status: 'closed' } | { status: 'open'; query: string | undefined; active: ActiveRow };

type OpenList = Extract<ListState, { status: 'open' }>;

export type ListEvent =
  /** With nothing chosen, `step` makes the first or the last row active. */
  | { type: 'open'; step?: 1 | -1 | undefined }
  | { type: 'type'; query: string }
  | { type: 'move'; step: number }
  | { type: 'deactivate' }
  | { type: 'point'; option: Option }
  | { type: 'pick'; option: Option; by: 'key' | 'pointer' | 'autofill' }
  | { type: 'clear' }
  /** Leaving keeps a query that stands for a value. Cancelling drops it. */
  | { type: 'close'; reason: 'leave' | 'cancel' };

export interface Transition {
  state: ListState;
  /** All that is to be chosen, where the event was a pick. It may be what was chosen already. */
  selection?: readonly Option[] | undefined;
}

export const CLOSED: ListState = { status: 'closed' };

/** What an event does to a list and to its selection. Nothing else changes a list. */
export function reduceList(state: ListState, event: ListEvent, context: ListContext): Transition {
  switch (event.type) {
    case 'open':
      return { state: state.status === 'open' ? state : opened(context, event.step) };
    case 'type':
      return { state: { status: 'open', query: event.query, active: { kind: 'auto' } } };
    case 'pick':
      return pick(state, event, context);
    case 'clear': {
      const locked = context.multiple ? context.selected.filter(({ disabled }) => disabled) : [];
      return { state: CLOSED, selection: locked };
    }
    case 'close': {
      const query = event.reason === 'leave' ? queryOf(state) : undefined;
      return {
        state: CLOSED,
        selection: query === undefined ? undefined : selectionFor(query, context),
      };
    }
    default:
      return {
        state: state.status === 'open' ? { ...state, active: moved(state, event, context) } : state,
      };
  }
}

export function queryOf(state: ListState): string | undefined {
  return state.status === 'open' ? state.query : undefined;
}

/** The active row's option, which is always one of the results. */
export function activeOption(state: ListState, context: ListContext): Option | undefined {
  if (state.status === 'closed') return undefined;
  const { active, query } = state;
  const results = context.resultsFor(query);
  if (active.kind === 'option') return results.find(({ wire }) => wire === active.wire);
  if (active.kind === 'none' || !query?.trim() || context.matchesWhileBehind) return undefined;

  const best = move(results, -1, 1, (option) => isDisabled(option, context));
  if (!context.multiple || !best || !isSelected(best, context)) return best;
  // Typing adds, so it passes over what is chosen, unless that is just what was typed.
  if (optionsLabelled([best], query).length) return best;
  const cannotAdd = (option: Option): boolean =>
    isDisabled(option, context) || isSelected(option, context);
  return move(results, -1, 1, cannotAdd) ?? best;
}

function opened(context: ListContext, step: number | undefined): ListState {
  const chosen = context.multiple ? undefined : context.selected[0];
  const start = chosen ?? (step ? stepFrom(undefined, step, undefined, context) : undefined);
  return { status: 'open', query: undefined, active: activate(start, 'key') };
}

function moved(
  state: OpenList,
  event: Extract<ListEvent, { type: 'move' | 'deactivate' | 'point' }>,
  context: ListContext,
): ActiveRow {
  if (event.type === 'deactivate') return { kind: 'none' };
  if (event.type === 'point') {
    return canReach(event.option, context) ? activate(event.option, 'pointer') : state.active;
  }
  return activate(stepFrom(activeOption(state, context), event.step, state.query, context), 'key');
}

function stepFrom(
  from: Option | undefined,
  step: number,
  query: string | undefined,
  context: ListContext,
): Option | undefined {
  const results = context.resultsFor(query);
  const index = from ? results.indexOf(from) : -1;
  return move(results, index, step, (option) => !canReach(option, context));
}

function activate(option: Option | undefined, by: 'key' | 'pointer' | 'typing'): ActiveRow {
  return option ? { kind: 'option', wire: option.wire, by } : { kind: 'auto' };
}

function pick(
  state: ListState,
  { option, by }: Extract<ListEvent, { type: 'pick' }>,
  context: ListContext,
): Transition {
  if (isDisabled(option, context)) return { state };
  if (!context.multiple || by === 'autofill' || state.status === 'closed') {
    return { state: CLOSED, selection: adding(option, context) };
  }

  // Enter removes only a member that the user has moved to. On one that typing led to, it ends the
  // search, and with no search left it closes the list.
  const movedTo = state.active.kind === 'option' && state.active.by !== 'typing';
  const chosen = isSelected(option, context);
  const removes = chosen && (by === 'pointer' || movedTo);
  if (chosen && !removes && !state.query) return { state: CLOSED };
  return {
    state: {
      status: 'open',
      query: undefined,
      active: activate(option, state.query ? 'typing' : by),
    },
    selection: removes ? selectedWithout(option.wire, context) : adding(option, context),
  };
}

function adding(option: Option, context: ListContext): readonly Option[] {
  if (!context.multiple) return [option];
  return isSelected(option, context) ? context.selected : [...context.selected, option];
}

/** The selection that a query stands for, if it stands for any. */
function selectionFor(query: string, context: ListContext): readonly Option[] | undefined {
  if (!query.trim()) return context.clearable && !context.multiple ? [] : undefined;
  const [named, other] = optionsLabelled(context.options, query).filter(
    (option) => !isDisabled(option, context),
  );
  return named && !other ? adding(named, context) : undefined;
}
