/** Whether data is an empty array, or pages that are all empty arrays. */
export function isEmptyData(data: unknown): boolean {
  // `fromQuery` passes an infinite query's data on as TanStack Query has it.
  const { pages, pageParams } = Object(data);
  const list = Array.isArray(pageParams) ? pages : data;
  return Array.isArray(list) && list.every((page) => Array.isArray(page) && page.length === 0);
}
