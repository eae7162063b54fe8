import type { CompleteMessages } from '../messages.js';

/**
 * The built-in text in French. It is model-translated.
 *
 * @example
 * <MessagesProvider messages={fr}><App /></MessagesProvider>
 */
export const fr: CompleteMessages = {
  locale: 'fr',
  loading: 'Chargement…',
  retry: 'Réessayer',
  clear: 'Effacer',
  searching: 'Recherche en cours…',
  noResults: 'Aucun résultat',
  results: { one: '{count} résultat', many: '{count} de résultats', other: '{count} résultats' },
  remove: 'Retirer {label}',
  added: 'Ajout de {label}',
  removed: 'Retrait de {label}',
  search: 'Rechercher',
  noOptions: 'Aucun choix disponible',
  loadMore: 'Afficher plus',
  create: 'Créer «\u00a0{label}\u00a0»',
  createError: 'Impossible de créer «\u00a0{label}\u00a0».',
  selectAll: 'Tout sélectionner',
  selected: 'Sélection de {label}',
  selectedCount: 'Éléments sélectionnés\u00a0: {count}',
  networkError: 'Pas de connexion au serveur.',
  timeoutError: 'Le serveur a mis trop de temps à répondre.',
  unauthorizedError: 'Votre session est fermée.',
  forbiddenError: 'Vous n’avez pas accès à ce contenu.',
  notFoundError: 'Ce contenu est introuvable.',
  rateLimitError: 'Trop de requêtes. Réessayez plus tard.',
  unknownError: 'Une erreur s’est produite.',
};
