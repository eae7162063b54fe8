import { buildUrl } from '../../http/url.js';
import type { Content } from '../entryState.js';
import { keepUnchanged } from '../keepUnchanged.js';
import { addressOf } from '../key.js';
import type { ApiTarget, LoadContext } from '../options.js';
import type { Store } from '../store.js';
import type { PageCheck } from './validation.js';
import type { PagedOptions } from './options.js';
import { pageUrl } from './url.js';

/** One reader's way to the pages of a list. */
export interface Pager {
  store: Store;
  target: ApiTarget;
  /** Those of the last render that reached the screen. */
  options: PagedOptions;
  check: PageCheck;
  /** The first page's URL. */
  first?: URL;
  place?: Place;
}

/** The URL that a cursor stands for. */
interface Place {
  cursor: Cursor;
  href: string;
  address: string;
  /** Whether it is on the origin of the first page. */
  isHome: boolean;
}

/** What names a page: the cursor for `load`, or else what `next` gave, and nothing for the first. */
type Cursor = unknown;

export function pagesIn(content: Content | undefined): unknown[] {
  return (content?.data ?? []) as unknown[];
}

/** What the reader's schema makes of some pages, which is what `next` is given. */
export async function checkPages(
  pager: Pager,
  pages: unknown[],
  read: unknown,
): Promise<unknown[]> {
  const checked = await pager.check(pages, pager.options.schema, read);
  if (checked.error) throw checked.error;
  return checked.data as unknown[];
}

/** The cursor that follows some checked pages. There is none at the end, or for a page in `cursors`. */
export function cursorAfter(pager: Pager, pages: unknown[], cursors: readonly unknown[]): Cursor {
  const { load, next } = pager.options;
  const cursor = pages.length ? next(pages.at(-1), pages) : undefined;
  if (load ? cursor == null : !cursor) return undefined;
  // A server has asked for nothing, and may have no page to resolve a URL against.
  const id = cursors.length && idOf(pager, cursor);
  if (!cursors.slice(0, pages.length).some((known) => isSame(known, id))) return cursor;
  if (process.env.NODE_ENV !== 'production') warnOfRepeat(pager);
  return undefined;
}

/** A value that is equal for two cursors of one page. */
export function idOf(pager: Pager, cursor: Cursor): unknown {
  return pager.options.load ? cursor : placeOf(pager, cursor).address;
}

/** Each render asks where the next page is, and URLs are slow to build, so the last is kept. */
function placeOf(pager: Pager, cursor: Cursor): Place {
  const { store, target, options, place } = pager;
  if (place && isSame(place.cursor, cursor)) return place;
  const first = (pager.first ??= buildUrl(store.locate(target as string), options.params));
  const url = cursor ? pageUrl(store, first, cursor) : new URL(first);
  const isHome = url.origin === first.origin;
  return (pager.place = { cursor, href: url.href, address: addressOf(url), isHome });
}

function isSame(known: unknown, other: unknown): boolean {
  return Object.is(typeof known === 'object' ? keepUnchanged(known, other) : other, known);
}

/** Gets a page as the cache holds it: before any schema. */
export function loadPage(pager: Pager, cursor: Cursor, context: LoadContext): PromiseLike<unknown> {
  const { target, options } = pager;
  if (options.load) return options.load({ ...context, cursor } as LoadContext);
  if (process.env.NODE_ENV !== 'production' && typeof target !== 'string') {
    throw new TypeError('union-kit: a key array needs `load`.');
  }
  const own = { ...options, schema: undefined, signal: context.signal };
  if (!cursor) return context.api.request(target as string, own);
  const { href, isHome } = placeOf(pager, cursor);
  own.params = undefined;
  // A reply has named this URL, and must not be able to send a token elsewhere.
  if (!isHome) own.headers = own.credentials = undefined;
  return context.api.request(href, own);
}

const warned = /* @__PURE__ */ new WeakSet<Pager>();

function warnOfRepeat(pager: Pager): void {
  if (warned.has(pager)) return;
  warned.add(pager);
  console.warn(
    'union-kit: `next` named a page that the list has already, so the list ends there. ' +
      'Give a new cursor for each page, and null at the end.',
  );
}
