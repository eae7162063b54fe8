import type { ComponentPropsWithoutRef, RefObject } from 'react';
import { onFormReset } from '../dom/formReset.js';
import { useCommitEffect } from '../dom/useCommitEffect.js';
import type { Command } from '../listbox/commands.js';
import type { List } from '../listbox/list.js';
import type { ListContext, Selection } from '../listbox/listContext.js';
import { activeRow, queryOf } from '../listbox/listState.js';
import type { ListEvent } from '../listbox/listState.js';
import { useListState } from '../listbox/useListState.js';
import type { Translate } from '../messages/messages.js';
import { useTranslate } from '../messages/useTranslate.js';
import type { OptionItem, OptionSource } from '../options/optionTypes.js';
import { foldedLabels } from '../options/spellings.js';
import type { Option } from '../options/readOptions.js';
import { sameItems } from '../options/useStableList.js';
import { useCreation } from './commands/useCreation.js';
import type { Creating, OnCreate } from './commands/useCreation.js';
import { usePaging } from './commands/usePaging.js';
import { replaceText } from './handleText.js';
import type { SearchSettings } from './searchSettings.js';
import { useMatches, useResults } from './useResults.js';
import { useServerSearch } from './useServerSearch.js';
import type { ServerSearch } from './useServerSearch.js';

/** What a control's list, and the element that opens it, are made from. */
export interface SearchSetup<Opener extends HTMLElement = HTMLInputElement>
  extends SearchSettings<OptionSource>, Pick<List, 'classNames'> {
  /** A combobox's text box, or a picker's button. */
  opener: RefObject<Opener | null>;
  attributes: ComponentPropsWithoutRef<Opener extends HTMLInputElement ? 'input' : 'button'> & {
    [data: `data-${string}`]: unknown;
  };
  listId: string;
  /** Whether the list cannot open. */
  locked: boolean;
  options: readonly Option[];
  onCreate?: OnCreate<OptionItem> | undefined;
  /** Gets all that is to be chosen, when the user changes that, and the one that is new, if any. */
  onSelect: (selected: readonly Option[], created?: Option) => void;
}

/** What a picker adds to a list. */
export interface PickerSetup extends Pick<List, 'countOf'> {
  open: boolean | undefined;
  /** Called as the user opens or closes the list, after any `onSelect`. */
  onToggle: (open: boolean) => void;
  /** Called as the user closes it, before the app hears of anything. */
  onClosing: () => void;
  /** Chosen members that the options lack. */
  unlisted: readonly Option[];
  commandsFor: (results: readonly Option[]) => Command[];
}

export interface Search<Opener extends HTMLElement = HTMLInputElement>
  extends Omit<SearchSetup<Opener>, 'listId'>, ServerSearch, Pick<Creating, 'refusal'> {
  list: List;
  /** Absent until the user types. */
  query: string | undefined;
  translate: Translate;
}

/** A search, to the parts that comboboxes and pickers share. */
export type AnySearch = Search<HTMLElement>;

const NO_RESULTS: readonly Option[] = [];

/** Joins a list to what is typed, which is its query, and to a server, which may search and page. */
export function useSearch<Opener extends HTMLElement>(
  setup: SearchSetup<Opener>,
  selection: Selection,
  picker?: PickerSetup,
): Search<Opener> {
  const { opener, locked, listId: id, options, classNames, renderOption, onCreate } = setup;
  const translate = useTranslate();
  const { state, apply, reset } = useListState(selection, locked, picker?.open);
  const isOpen = state.status === 'open';

  const query = queryOf(state);
  const server = useServerSearch(setup, query, translate);
  const resultsFor = useResults(options, picker?.unlisted, setup);
  const results = isOpen ? resultsFor(query) : NO_RESULTS;
  const behind = server.busy || server.failure !== undefined;
  const listed = isOpen && !behind ? { text: query ?? '', count: results.length } : undefined;

  const { hasMore, command: more, ...paging } = usePaging(setup, listed, translate);
  const text = listed?.text.trim();
  const creating = useCreation({ onCreate, options, selection, text, dispatch, translate });
  const { refusal, tell } = creating;
  const commands = [more, creating.command, picker?.commandsFor(results), actionsOf(setup, query)];
  const context: ListContext = {
    ...{ ...selection, options, resultsFor, hasMore },
    commands: commands.flatMap((each) => each ?? []),
    matchesWhileBehind: useMatches(setup.filter, results, behind ? (query ?? '') : undefined),
  };

  useCommitEffect(() => {
    onFormReset(opener.current!, () => {
      reset();
      tell({ type: 'reset' });
    });
    // A field that React hides loses focus, in some browsers with no event.
    return reset;
  }, [opener, reset, tell]);

  // Folding thousands of labels would hold up the first keystroke, so it follows the opening.
  const awaitsText = isOpen && !query;
  useCommitEffect(() => {
    if (awaitsText) setTimeout(foldedLabels, 0, options);
  }, [options, awaitsText]);

  function dispatch(event: ListEvent): void {
    // Text that was refused after its list had closed comes back with the list.
    const restores = refusal && !isOpen && event.type === 'open';
    const applied = restores ? ({ type: 'type', query: refusal.text } as const) : event;
    const { former, state: next, selection: picked } = apply(applied, context);
    const toggles = former.status !== next.status;
    const closes = toggles && next.status === 'closed';

    if (closes) picker?.onClosing();
    if (closes || event.type === 'type') tell({ type: 'dismiss' });
    if (picked) {
      tell({ type: 'select', selected: picked, multiple: selection.multiple });
      if (!picker && queryOf(next) === undefined) showPick(opener.current, picked, selection);
      if (!sameItems(picked, selection.selected, (a, b) => a.wire === b.wire)) {
        setup.onSelect(picked, event.type === 'created' ? event.option : undefined);
      }
    }
    if (event.type === 'run') event.command.run?.();
    if (toggles) picker?.onToggle(!closes);
  }

  const list: List = {
    ...{ id, state, context, dispatch, results, classNames, renderOption, ...paging },
    active: activeRow(state, context),
    countOf: picker?.countOf,
  };
  return { ...setup, ...server, list, query, refusal, translate };
}

function actionsOf({ actions = [] }: SearchSettings<OptionSource>, query = ''): Command[] {
  return actions.map((action, index) => ({
    kind: 'action',
    index,
    label: action.label,
    icon: action.icon,
    run: () => action.onSelect(query),
  }));
}

// A creation may end while the text box is hidden, or gone.
function showPick(input: HTMLElement | null, [first]: readonly Option[], of: Selection): void {
  if (input) replaceText(input as HTMLInputElement, of.multiple ? '' : (first?.label ?? ''));
}
