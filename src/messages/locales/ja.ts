import type { CompleteMessages } from '../messages.js';

/**
 * The built-in text in Japanese. It is model-translated.
 *
 * @example
 * <MessagesProvider messages={ja}><App /></MessagesProvider>
 */
export const ja: CompleteMessages = {
  locale: 'ja',
  loading: '読み込み中…',
  retry: '再試行',
  clear: 'クリア',
  searching: '検索中…',
  noResults: '結果がありません',
  results: { other: '{count}件の結果' },
  remove: '{label}を削除',
  added: '{label}を追加しました',
  removed: '{label}を削除しました',
  search: '検索',
  noOptions: '選択肢がありません',
  loadMore: 'さらに読み込む',
  create: '「{label}」を作成',
  createError: '「{label}」を作成できませんでした。',
  selectAll: 'すべて選択',
  selected: '{label}を選択しました',
  selectedCount: '{count}件を選択中',
  networkError: 'サーバーに接続できません。',
  timeoutError: 'サーバーの応答に時間がかかりすぎました。',
  unauthorizedError: 'ログアウトしています。',
  forbiddenError: 'アクセスする権限がありません。',
  notFoundError: '見つかりませんでした。',
  rateLimitError: 'リクエストが多すぎます。しばらくしてからもう一度お試しください。',
  unknownError: '問題が発生しました。',
};
