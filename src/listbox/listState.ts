import { move } from '../options/move.js';
import { optionsLabelled } from '../options/optionsLabelled.js';
import type { Option } from '../options/readOptions.js';
import { isOption, nameOf } from './commands.js';
import type { Command, Row } from './commands.js';
import { canReach, isDisabled, isSelected, selectedWithout } from './listContext.js';
import type { ListContext, Selection } from './listContext.js';
import { adding, cleared, selectionFor, togglingAll } from './selections.js';
import { stepFrom } from './stepFrom.js';

type Means = 'key' | 'pointer' | 'typing';

/** The row that Enter would pick. `auto` is the best match of the query, while there is one. */
export type ActiveRow =
  | { kind: 'auto' }
  | { kind: 'none' }
  | { kind: 'option'; wire: string; by: Means }
  | { kind: 'command'; name: string; by: Means };

/** `query` is absent until the user types. */
export type ListState =
  { status: 'closed' } | { status: 'open'; query: string | undefined; active: ActiveRow };

type OpenList = Extract<ListState, { status: 'open' }>;

export type ListEvent =
  /** With nothing chosen, `step` makes the first or the last option active. */
  | { type: 'open'; step?: 1 | -1 | undefined }
  | { type: 'type'; query: string }
  | { type: 'move'; step: number }
  | { type: 'deactivate' }
  /** Without `by`, it is the pointer that has come to the row. */
  | { type: 'point'; option: Row; by?: 'key' }
  | { type: 'pick'; option: Option; by: 'key' | 'pointer' | 'autofill' }
  | { type: 'run'; command: Command; by: 'key' | 'pointer' }
  /** The app has made an option of `text`, which the user may have left since. */
  | { type: 'created'; option: Option; text: string }
  | { type: 'clear' }
  /** Leaving keeps a query that stands for a value. Cancelling drops it. */
  | { type: 'close'; reason: 'leave' | 'cancel' };

type EventOf<Type> = Extract<ListEvent, { type: Type }>;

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
    case 'run':
      return state.status === 'open' ? run(state, event, context) : { state };
    case 'created':
      return pickCreated(state, event, context);
    case 'clear':
      return { state: CLOSED, selection: cleared(context) };
    case 'close': {
      const query = event.reason === 'leave' && !context.picker ? queryOf(state) : undefined;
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

/** The active row. Of the commands, only the one that creates is ever active by itself. */
export function activeRow(state: ListState, context: ListContext): Row | undefined {
  if (state.status === 'closed') return undefined;
  const { active, query } = state;
  const { commands = [], multiple } = context;
  if (active.kind === 'command') return commands.find((each) => nameOf(each) === active.name);
  const option = activeOption(state, context);
  const addsNothing = !option || (multiple && isSelected(option, context));
  const creates = active.kind === 'auto' && query && addsNothing;
  return commands.find(({ kind }) => creates && kind === 'create') ?? option;
}

/** The active row's option, which is always one of the results. */
export function activeOption(state: ListState, context: ListContext): Option | undefined {
  if (state.status === 'closed') return undefined;
  const { active, query } = state;
  const results = context.resultsFor(query);
  if (active.kind === 'option') return results.find(({ wire }) => wire === active.wire);
  if (active.kind !== 'auto' || !query?.trim() || context.matchesWhileBehind) return undefined;

  const best = move(results, -1, 1, (option) => isDisabled(option, context));
  if (!context.multiple || !best || !isSelected(best, context)) return best;
  // Typing adds, so it passes over what is chosen, unless that is just what was typed.
  if (optionsLabelled([best], query).length) return best;
  const cannotAdd = (option: Option): boolean =>
    isDisabled(option, context) || isSelected(option, context);
  return move(results, -1, 1, cannotAdd) ?? best;
}

/** A list that has just opened, at its choice or else at `start`. Chips are no choice to open at. */
export function openedAt({ multiple, picker, selected }: Selection, start?: Row): OpenList {
  const chosen = multiple && !picker ? undefined : selected[0];
  return { status: 'open', query: undefined, active: activate(chosen ?? start, 'key') };
}

function opened(context: ListContext, step: number | undefined): ListState {
  const start = step && stepFrom(undefined, step, undefined, { ...context, commands: [] });
  return openedAt(context, start || undefined);
}

function moved(
  state: OpenList,
  event: EventOf<'move' | 'deactivate' | 'point'>,
  context: ListContext,
): ActiveRow {
  if (event.type === 'deactivate') return { kind: 'none' };
  if (event.type === 'point') {
    const { option, by = 'pointer' } = event;
    return canReach(option, context) ? activate(option, by) : state.active;
  }
  return activate(stepFrom(activeRow(state, context), event.step, state.query, context), 'key');
}

function activate(row: Row | undefined, by: Means): ActiveRow {
  if (!row) return { kind: 'auto' };
  return isOption(row)
    ? { kind: 'option', wire: row.wire, by }
    : { kind: 'command', name: nameOf(row), by };
}

function pick(state: ListState, { option, by }: EventOf<'pick'>, context: ListContext): Transition {
  if (isDisabled(option, context)) return { state };
  if (!context.multiple || by === 'autofill' || state.status === 'closed') {
    return { state: CLOSED, selection: adding(option, context) };
  }

  const chosen = isSelected(option, context);
  const toggled = chosen ? selectedWithout(option.wire, context) : adding(option, context);
  if (context.picker) {
    return { state: { ...state, active: activate(option, by) }, selection: toggled };
  }

  // Enter removes only a member that the user has moved to. On one that typing led to, it ends the
  // search, and with no search left it closes the list.
  const movedTo = state.active.kind === 'option' && state.active.by !== 'typing';
  const stays = chosen && by !== 'pointer' && !movedTo;
  if (stays && !state.query) return { state: CLOSED };
  return {
    state: {
      status: 'open',
      query: undefined,
      active: activate(option, state.query ? 'typing' : by),
    },
    selection: stays ? context.selected : toggled,
  };
}

function run(state: OpenList, { command, by }: EventOf<'run'>, context: ListContext): Transition {
  const { kind } = command;
  if (kind === 'action') return { state: CLOSED };
  if (kind === 'clear') return { state: CLOSED, selection: cleared(context) };
  const results = context.resultsFor(state.query);
  // The row for more pages gives way to them, so the keys go on from the option before it.
  const row = kind === 'more' ? move(results, -1, -1, (each) => !canReach(each, context)) : command;
  return {
    state: { ...state, active: activate(row, by) },
    selection: kind === 'selectAll' ? togglingAll(results, context) : undefined,
  };
}

function pickCreated(
  state: ListState,
  { option, text }: EventOf<'created'>,
  context: ListContext,
): Transition {
  const selection = isDisabled(option, context) ? undefined : adding(option, context);
  if (!selection || queryOf(state)?.trim() !== text) return { state, selection };
  if (!context.multiple) return { state: CLOSED, selection };
  // No row is active, as an Enter that was meant for the creation must not remove its member.
  const query = context.picker ? queryOf(state) : undefined;
  return { state: { status: 'open', query, active: { kind: 'none' } }, selection };
}
