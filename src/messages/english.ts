import type { MessageKey, Placeholders } from './messages.js';

/** The text where no provider says otherwise. Its type holds it complete. */
export const english = {
  loading: 'Loading…',
  retry: 'Try again',
  clear: 'Clear',
  searching: 'Searching…',
  noResults: 'No results',
  results: { one: '{count} result', other: '{count} results' },
  remove: 'Remove {label}',
  added: '{label} added',
  removed: '{label} removed',
  search: 'Search',
  noOptions: 'Nothing to choose',
  loadMore: 'Load more',
  create: 'Create “{label}”',
  createError: 'Could not create “{label}”.',
  selectAll: 'Select all',
  selected: '{label} selected',
  selectedCount: 'Selected: {count}',
  networkError: 'No connection to the server.',
  timeoutError: 'The server took too long.',
  unauthorizedError: 'You are signed out.',
  forbiddenError: 'You have no access.',
  notFoundError: 'Not found.',
  rateLimitError: 'Too many requests. Try again later.',
  unknownError: 'Something went wrong.',
} satisfies Record<MessageKey, unknown>;

export function inEnglish(key: MessageKey | 'count', values: Placeholders = {}): string {
  if (key === 'count') return String(values.count);
  const form = values.count === 1 ? 'one' : 'other';
  return fill(key === 'results' ? english.results[form] : english[key], values);
}

/** It takes one pass, so braces in a label stay as they are. */
export function fill(text: string, values: { label?: unknown; count?: unknown }): string {
  return text.replace(/{(label|count)}/g, (placeholder, name: keyof Placeholders) =>
    String(values[name] ?? placeholder),
  );
}
