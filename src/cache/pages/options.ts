import type { AnyParams, HttpOptions, SchemaOption } from '../../http/options.js';
import type {
  Falsy,
  LoadContext,
  ReadOptions,
  ServerDataOption,
  ShownOptions,
} from '../options.js';

/** As a method's type, it lets options for some page stand in for options for `unknown`. */
type Next<Page, Way> = { next(page: Page, pages: readonly Page[]): Way }['next'];

/** `then` keeps a promise from passing for params. */
type ParamsOrUrl = (AnyParams & { then?: never }) | string | Falsy;

/**
 * The options of `useApiPages` with a URL. `schema` and `parse` are for one page; `initialData`
 * and `refetchWhile` are for the list of them.
 *
 * @example
 * const options: UseApiPagesOptions<{ next: string | null }> = { next: (page) => page.next };
 */
export interface UseApiPagesOptions<Page = unknown, Received = Page>
  extends
    HttpOptions<Received>,
    SchemaOption<Page>,
    ShownOptions<Page[]>,
    ServerDataOption<Received[]> {
  /**
   * Given the last page and all pages, it gives params to lay over `params`, or the next URL, or
   * a falsy value at the end.
   */
  next: Next<NoInfer<Page>, ParamsOrUrl>;
}

/**
 * The options of `useApiPages` with a key array. `Received` is what `load` gives to `schema`.
 *
 * @example
 * const options: UseApiPagesLoadOptions<string[], number> = {
 *   firstCursor: 0,
 *   load: ({ cursor }) => sdk.listNames(cursor),
 *   next: (page, pages) => (page.length ? pages.length : null),
 * };
 */
export interface UseApiPagesLoadOptions<Page = unknown, Cursor = unknown, Received = Page>
  extends SchemaOption<Page>, ShownOptions<Page[]>, ServerDataOption<Received[]> {
  /** The first page's cursor. It decides the type of all, as in `null as string | null`. */
  firstCursor: Cursor;
  /** Gets one page. `signal` aborts when nobody wants it any more, and `api.request` is the client's. */
  load: (context: LoadContext & { cursor: Cursor }) => PromiseLike<Received>;
  /** Given the last page and all pages, it gives the next cursor, or `null` or `undefined` at the end. */
  next: Next<NoInfer<Page>, NoInfer<Cursor> | null | undefined>;
}

/** Either kind of options, as the inside sees them. */
export interface PagedOptions extends ReadOptions {
  firstCursor?: unknown;
  next: Next<unknown, unknown>;
}
