import type { CompleteMessages } from '../messages.js';

/**
 * The built-in text in Italian. It is model-translated.
 *
 * @example
 * <MessagesProvider messages={it}><App /></MessagesProvider>
 */
export const it: CompleteMessages = {
  locale: 'it',
  loading: 'Caricamento…',
  retry: 'Riprova',
  clear: 'Cancella',
  searching: 'Ricerca in corso…',
  noResults: 'Nessun risultato',
  results: { one: '{count} risultato', many: '{count} di risultati', other: '{count} risultati' },
  remove: 'Rimuovi {label}',
  added: 'Elemento aggiunto: {label}',
  removed: 'Elemento rimosso: {label}',
  search: 'Cerca',
  noOptions: 'Nessuna opzione',
  loadMore: 'Carica altro',
  create: 'Crea «{label}»',
  createError: 'Impossibile creare «{label}».',
  selectAll: 'Seleziona tutto',
  selected: 'Hai selezionato {label}',
  selectedCount: 'Selezionati: {count}',
  networkError: 'Nessuna connessione al server.',
  timeoutError: 'Il server ha impiegato troppo tempo a rispondere.',
  unauthorizedError: 'La sessione è chiusa.',
  forbiddenError: 'Non hai accesso a questo contenuto.',
  notFoundError: 'Contenuto non trovato.',
  rateLimitError: 'Troppe richieste. Riprova più tardi.',
  unknownError: 'Qualcosa è andato storto.',
};
