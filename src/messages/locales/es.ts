import type { CompleteMessages } from '../messages.js';

/**
 * The built-in text in Spanish. It is model-translated.
 *
 * @example
 * <MessagesProvider messages={es}><App /></MessagesProvider>
 */
export const es: CompleteMessages = {
  locale: 'es',
  loading: 'Cargando…',
  retry: 'Reintentar',
  clear: 'Borrar',
  searching: 'Buscando…',
  noResults: 'Sin resultados',
  results: { one: '{count} resultado', many: '{count} de resultados', other: '{count} resultados' },
  remove: 'Quitar {label}',
  added: 'Se ha añadido {label}',
  removed: 'Se ha quitado {label}',
  search: 'Buscar',
  noOptions: 'No hay opciones',
  loadMore: 'Cargar más',
  create: 'Crear «{label}»',
  createError: 'No se ha podido crear «{label}».',
  selectAll: 'Seleccionar todo',
  selected: 'Se ha seleccionado {label}',
  selectedCount: 'Seleccionados: {count}',
  networkError: 'No hay conexión con el servidor.',
  timeoutError: 'El servidor ha tardado demasiado en responder.',
  unauthorizedError: 'Tu sesión está cerrada.',
  forbiddenError: 'No tienes acceso a este contenido.',
  notFoundError: 'No se ha encontrado este contenido.',
  rateLimitError: 'Demasiadas solicitudes. Vuelve a intentarlo más tarde.',
  unknownError: 'Algo ha salido mal.',
};
