import type { CompleteMessages } from '../messages.js';

/**
 * The built-in text in Brazilian Portuguese. It is model-translated.
 *
 * @example
 * <MessagesProvider messages={pt}><App /></MessagesProvider>
 */
export const pt: CompleteMessages = {
  locale: 'pt',
  loading: 'Carregando…',
  retry: 'Tentar novamente',
  clear: 'Limpar',
  searching: 'Pesquisando…',
  noResults: 'Nenhum resultado',
  results: { one: '{count} resultado', many: '{count} de resultados', other: '{count} resultados' },
  remove: 'Remover {label}',
  added: 'Item adicionado: {label}',
  removed: 'Item removido: {label}',
  search: 'Pesquisar',
  noOptions: 'Nenhuma opção',
  loadMore: 'Carregar mais',
  create: 'Criar “{label}”',
  createError: 'Não foi possível criar “{label}”.',
  selectAll: 'Selecionar tudo',
  selected: 'Você selecionou {label}',
  selectedCount: 'Selecionados: {count}',
  networkError: 'Sem conexão com o servidor.',
  timeoutError: 'O servidor demorou demais para responder.',
  unauthorizedError: 'Sua sessão foi encerrada.',
  forbiddenError: 'Você não tem acesso a este conteúdo.',
  notFoundError: 'Este conteúdo não foi encontrado.',
  rateLimitError: 'Muitas solicitações. Tente novamente mais tarde.',
  unknownError: 'Algo deu errado.',
};
