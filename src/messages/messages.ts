/**
 * A text that holds `{count}`: one for every number, or one for each plural category of the
 * language. A category that is left out takes `other`.
 */
export type CountedText = string | { [Category in Intl.LDMLPluralRule]?: string | undefined };

/**
 * The text that the kit shows and announces, as plain data. A key that is left out keeps the text of
 * the provider above, and else the English one.
 *
 * @example
 * const messages: Messages = { locale: 'nl', clear: 'Wissen', remove: '{label} verwijderen' };
 */
export interface Messages {
  /**
   * The language tag whose plural rules and digits `{count}` follows.
   * @default 'en'
   */
  locale?: string | undefined;
  /**
   * Beside the spinner of a `LoadingIndicator`, and for options, pages and labels that are awaited.
   * @default 'Loading…'
   */
  loading?: string | undefined;
  /**
   * The button beside a failure.
   * @default 'Try again'
   */
  retry?: string | undefined;
  /**
   * Names the button, or the row, that `clearable` adds.
   * @default 'Clear'
   */
  clear?: string | undefined;
  /**
   * In a list that waits for its results.
   * @default 'Searching…'
   */
  searching?: string | undefined;
  /**
   * In a list that is empty.
   * @default 'No results'
   */
  noResults?: string | undefined;
  /** Names a list, and is announced: "1 result", "2 results". */
  results?: CountedText | undefined;
  /**
   * Names a chip's button.
   * @default 'Remove {label}'
   */
  remove?: string | undefined;
  /**
   * Announced when one of several members comes.
   * @default '{label} added'
   */
  added?: string | undefined;
  /**
   * Announced when one of several members goes.
   * @default '{label} removed'
   */
  removed?: string | undefined;
  /**
   * Names a picker's search box, and is its placeholder.
   * @default 'Search'
   */
  search?: string | undefined;
  /**
   * In a picker's list that is empty before any search.
   * @default 'Nothing to choose'
   */
  noOptions?: string | undefined;
  /**
   * The last row of a list that waits to be asked for its next page.
   * @default 'Load more'
   */
  loadMore?: string | undefined;
  /**
   * The row that `onCreate` adds.
   * @default 'Create “{label}”'
   */
  create?: string | undefined;
  /**
   * Before the reason, where the refused text is no longer in view.
   * @default 'Could not create “{label}”.'
   */
  createError?: string | undefined;
  /**
   * The row that `selectAll` adds.
   * @default 'Select all'
   */
  selectAll?: string | undefined;
  /**
   * Announced when a `Picker`'s choice changes.
   * @default '{label} selected'
   */
  selected?: string | undefined;
  /**
   * Announced when many of a `MultiPicker`'s members come or go at once.
   * @default 'Selected: {count}'
   */
  selectedCount?: string | undefined;
  /** For a request that got no reply. */
  networkError?: string | undefined;
  /** For a timeout, 408 and 504. */
  timeoutError?: string | undefined;
  /** For 401. */
  unauthorizedError?: string | undefined;
  /** For 403. */
  forbiddenError?: string | undefined;
  /** For 404 and 410. */
  notFoundError?: string | undefined;
  /** For 429. */
  rateLimitError?: string | undefined;
  /** For any other failure. */
  unknownError?: string | undefined;
}

export type MessageKey = Exclude<keyof Messages, 'locale'>;

/** A table that has every key. */
export type CompleteMessages = { [Key in keyof Messages]-?: Exclude<Messages[Key], undefined> };

/** What takes the place of `{label}` and `{count}`. */
export interface Placeholders {
  label?: string;
  count?: number;
}

/** Gives the text for a key, in the language of the place where it was got. `count` is the number alone. */
export type Translate = (key: MessageKey | 'count', values?: Placeholders) => string;
