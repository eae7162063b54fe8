import type { CompleteMessages } from '../messages.js';

/**
 * The built-in text in German. It is model-translated.
 *
 * @example
 * <MessagesProvider messages={de}><App /></MessagesProvider>
 */
export const de: CompleteMessages = {
  locale: 'de',
  loading: 'Wird geladen…',
  retry: 'Erneut versuchen',
  clear: 'Leeren',
  searching: 'Wird gesucht…',
  noResults: 'Keine Ergebnisse',
  results: { one: '{count} Ergebnis', other: '{count} Ergebnisse' },
  remove: '{label} entfernen',
  added: '{label} hinzugefügt',
  removed: '{label} entfernt',
  search: 'Suchen',
  noOptions: 'Nichts zur Auswahl',
  loadMore: 'Mehr laden',
  create: '„{label}“ erstellen',
  createError: '„{label}“ konnte nicht erstellt werden.',
  selectAll: 'Alle auswählen',
  selected: '{label} ausgewählt',
  selectedCount: 'Ausgewählt: {count}',
  networkError: 'Keine Verbindung zum Server.',
  timeoutError: 'Der Server hat zu lange gebraucht.',
  unauthorizedError: 'Sie sind abgemeldet.',
  forbiddenError: 'Sie haben darauf keinen Zugriff.',
  notFoundError: 'Das Gesuchte wurde nicht gefunden.',
  rateLimitError: 'Zu viele Anfragen. Versuchen Sie es später erneut.',
  unknownError: 'Etwas ist schiefgelaufen.',
};
