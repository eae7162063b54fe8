import type { CompleteMessages } from '../messages.js';

/**
 * The built-in text in Simplified Chinese. It is model-translated.
 *
 * @example
 * <MessagesProvider messages={zh}><App /></MessagesProvider>
 */
export const zh: CompleteMessages = {
  locale: 'zh',
  loading: '加载中…',
  retry: '重试',
  clear: '清除',
  searching: '搜索中…',
  noResults: '没有结果',
  results: { other: '{count} 个结果' },
  remove: '移除{label}',
  added: '已添加{label}',
  removed: '已移除{label}',
  search: '搜索',
  noOptions: '没有可选项',
  loadMore: '加载更多',
  create: '创建“{label}”',
  createError: '无法创建“{label}”。',
  selectAll: '全选',
  selected: '已选择{label}',
  selectedCount: '已选择 {count} 项',
  networkError: '无法连接到服务器。',
  timeoutError: '服务器响应超时。',
  unauthorizedError: '您已退出登录。',
  forbiddenError: '您没有访问权限。',
  notFoundError: '未找到该内容。',
  rateLimitError: '请求过于频繁，请稍后重试。',
  unknownError: '出了点问题。',
};
