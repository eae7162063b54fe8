import { useCallback, useInsertionEffect, useMemo, useRef, useState } from 'react';
import type { ComponentPropsWithoutRef, RefObject } from 'react';
import type { ClassNames } from '../field/controlProps.js';
import type { OptionSource } from '../options/optionTypes.js';
import { onFormReset } from '../dom/formReset.js';
import { groupOptions } from '../options/groupOptions.js';
import { useCommitEffect } from '../dom/useCommitEffect.js';
import type { Option } from '../options/useOptions.js';
import { isMarkedDisabled, move } from '../options/move.js';
import { foldedLabels, search } from '../options/search.js';
import type { SearchSettings } from './searchSettings.js';
import { useServerSearch } from './useServerSearch.js';
import type { ServerSearch } from './useServerSearch.js';

/** What a combobox's text box and list are made from. */
export interface SearchSetup extends SearchSettings<OptionSource> {
  input: RefObject<HTMLInputElement | null>;
  attributes: ComponentPropsWithoutRef<'input'> & { [data: `data-${string}`]: unknown };
  listId: string;
  options: readonly Option[];
  classNames?: ClassNames | undefined;
}

/** An open list. `query` is absent until the user types, and `active` until they move. */
export interface Session {
  query?: string | undefined;
  /** The wire form of the option that Enter would pick; `null` after a move back into the text. */
  active?: string | null | undefined;
  /** Whether the list stays scrolled as it is, where it would else follow the active option. */
  still?: boolean;
}

export interface Search extends SearchSetup, ServerSearch {
  /** Absent while the list is closed. */
  session: Session | undefined;
  setSession: (session: Session | undefined) => void;
  /** The session as last set, for an event that comes before the render, such as a pick's blur. */
  latestSession: () => Session | undefined;
  results: readonly Option[];
  /** -1 where no option is active. */
  activeIndex: number;
  /** Whether the list cannot open. */
  locked: boolean;
  isDisabled: (option: Option) => boolean;
}

/** Whether the list is open, what it shows, and which option is active. */
export function useSearch(setup: SearchSetup, isDisabled = isMarkedDisabled): Search {
  const { input, attributes, options, filter } = setup;
  const locked = !!(attributes.readOnly || attributes.disabled);
  const [session, setState] = useState<Session>();
  if (session && locked) setState(undefined);

  const latest = useRef(session);
  useInsertionEffect(() => {
    latest.current = session;
  }, [session]);
  const setSession = useCallback((next: Session | undefined) => {
    latest.current = next;
    setState(next);
  }, []);

  useCommitEffect(() => {
    const close = (): void => setSession(undefined);
    onFormReset(input.current!, close);
    // A field that React hides loses focus, in some browsers with no event.
    return close;
  }, [input, setSession]);

  const server = useServerSearch(setup, session?.query);
  // A server's results are searched already.
  const query = session && (setup.onSearch && !filter ? '' : (session.query ?? ''));
  const results = useMemo(
    () => (query === undefined ? [] : inGroupOrder(search(options, query, filter))),
    [options, query, filter],
  );
  // Folding thousands of labels would hold up the first keystroke, so it follows the opening.
  useCommitEffect(() => {
    if (query === '') setTimeout(foldedLabels, 0, options);
  }, [options, query]);

  // Until the user moves, typed text makes its best match active, if the results are that text's.
  const byItself =
    session?.active === undefined &&
    session?.query?.trim() &&
    !server.busy &&
    server.failure === undefined;
  const active = byItself ? move(results, -1, 1, isDisabled)?.wire : session?.active;
  const activeIndex = active == null ? -1 : results.findIndex(({ wire }) => wire === active);

  const latestSession = (): Session | undefined => latest.current;
  return {
    ...setup,
    ...server,
    session,
    setSession,
    latestSession,
    results,
    activeIndex,
    locked,
    isDisabled,
  };
}

export function inGroupOrder(options: readonly Option[]): readonly Option[] {
  return options.some(({ group }) => group) ? groupOptions(options).flat() : options;
}
