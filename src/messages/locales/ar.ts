import type { CompleteMessages } from '../messages.js';

/**
 * The built-in text in Arabic. It is model-translated.
 *
 * @example
 * <MessagesProvider messages={ar}><App /></MessagesProvider>
 */
export const ar: CompleteMessages = {
  locale: 'ar',
  loading: 'جارٍ التحميل…',
  retry: 'إعادة المحاولة',
  clear: 'مسح',
  searching: 'جارٍ البحث…',
  noResults: 'لا توجد نتائج',
  results: {
    zero: 'لا توجد نتائج',
    one: 'نتيجة واحدة',
    two: 'نتيجتان',
    few: '{count} نتائج',
    many: '{count} نتيجةً',
    other: '{count} نتيجة',
  },
  remove: 'إزالة {label}',
  added: 'تمت إضافة {label}',
  removed: 'تمت إزالة {label}',
  search: 'بحث',
  noOptions: 'لا توجد خيارات',
  loadMore: 'تحميل المزيد',
  create: 'إنشاء «{label}»',
  createError: 'تعذّر إنشاء «{label}».',
  selectAll: 'تحديد الكل',
  selected: 'تم تحديد {label}',
  selectedCount: 'العناصر المحددة: {count}',
  networkError: 'لا يوجد اتصال بالخادم.',
  timeoutError: 'استغرق الخادم وقتًا طويلًا في الرد.',
  unauthorizedError: 'تم تسجيل خروجك.',
  forbiddenError: 'ليس لديك إذن بالوصول إلى هذا المحتوى.',
  notFoundError: 'تعذّر العثور على هذا المحتوى.',
  rateLimitError: 'الطلبات كثيرة جدًا. يُرجى المحاولة لاحقًا.',
  unknownError: 'حدث خطأ ما.',
};
