import type { ReactNode } from 'react';
import type { MarkupProps, OptionSource, ShownOption } from '../options/optionTypes.js';
import type { ApiState } from '../state/state.js';

/** Any `ApiState`. What `useApi` and the adapters add to it is used where it is there. */
export type SearchState = ApiState<unknown> & {
  refreshing?: boolean | undefined;
  refreshError?: { message: string } | undefined;
  refetch?: (() => unknown) | undefined;
};

/** What `useApiPages` and `fromInfiniteQuery` add to a state. */
export interface Pages {
  hasMore?: boolean | undefined;
  loadMore?: (() => unknown) | undefined;
  loadingMore?: boolean | undefined;
  moreError?: { message: string } | undefined;
}

/** A row after a list's options, which closes the list and is never a value. */
export interface ListAction {
  label: string;
  /** Shown before the label, and hidden from assistive technology. */
  icon?: ReactNode;
  /** Gets the text that was typed, or `''`. */
  onSelect: (text: string) => void;
}

/** The props that say how a list is searched, and what it shows. */
export interface SearchSettings<E extends OptionSource> extends MarkupProps<E> {
  /**
   * Decides whether an option matches the typed text. Return a number to rank as well: higher
   * comes first, and 0 hides. It is not called while the text is blank. Without it, each typed word
   * is looked for in the label, ignoring case and accents, and the closest match comes first.
   */
  filter?: ((option: NoInfer<ShownOption<E>>, query: string) => boolean | number) | undefined;
  /**
   * For a search on the server. Gets the typed text after `searchDelay`, and `''` as soon as that
   * text is dropped. `options` are then the results, and are filtered only by a `filter`.
   */
  onSearch?: ((text: string) => void) | undefined;
  /**
   * How many milliseconds the typing has to rest before `onSearch` is called.
   * @default 200
   */
  searchDelay?: number | undefined;
  /**
   * The state of `options`, from `useApi` or an adapter. The list shows its loading and its error.
   * With `hasMore` and `loadMore`, as from `useApiPages`, nearing the end loads the next page.
   */
  state?: SearchState | (SearchState & Pages) | undefined;
  /** Rows after the options, such as "Manage…". One closes the list, and is never a value. */
  actions?: readonly ListAction[] | undefined;
  /**
   * Words the number of results, which is announced, and shown when it is 0. Without it, the words
   * are "No results", "1 result", "2 results" and so on.
   */
  resultsLabel?: ((count: number) => string) | undefined;
  /**
   * Shown and announced while results are awaited and there is nothing to list.
   * @default 'Searching…'
   */
  loadingLabel?: string | undefined;
  /**
   * The text of the button beside an error, which calls the state's `refetch`.
   * @default 'Try again'
   */
  retryLabel?: string | undefined;
  /**
   * Names the button that `clearable` adds, and in a picker its row.
   * @default 'Clear'
   */
  clearLabel?: string | undefined;
}
