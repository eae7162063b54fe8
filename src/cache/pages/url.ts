import type { AnyParams } from '../../http/options.js';
import { buildUrl, pairsOf } from '../../http/url.js';
import type { Locator } from '../key.js';

/** The URL that `next` has named: by a link, or by params to lay over those of the `first` page. */
export function pageUrl(store: Locator, first: URL, next: unknown): URL {
  if (process.env.NODE_ENV !== 'production') checkNext(next);
  if (typeof next === 'string') return follow(store, first, next);
  const names = Array.from(pairsOf(next as AnyParams), ([name]) => name);
  const isKept = (pair: string): boolean =>
    !names.some((name) => new URLSearchParams(pair).has(name));
  const url = new URL(first);
  // Not through `url.searchParams`, which would respell the rest of the query.
  url.search = first.search.slice(1).split('&').filter(isKept).join('&');
  return buildUrl(url.href, next as AnyParams);
}

/** A server's link, such as "?page=2", "2.json" or "/v1/feed?page=2", knows nothing of `baseUrl`. An app's does. */
function follow(store: Locator, first: URL, next: string): URL {
  const link = new URL(next, first);
  const root = store.locate('/');
  if (root === '/' && !globalThis.location) return link;
  const base = buildUrl(root).href;
  const ofApp = buildUrl(store.locate(next));
  const isFromServer =
    link.pathname.startsWith(first.pathname) ||
    !first.href.startsWith(base) ||
    (next.startsWith('/')
      ? link.href.startsWith(base)
      : isRelative(next, root) && ofApp.pathname !== first.pathname);
  return isFromServer ? link : ofApp;
}

/** Under a `baseUrl`, "users/7/feed" is how an app writes a path. */
function isRelative(link: string, root: string): boolean {
  return root === '/' || /^(\.\.?\/|[^/?#]*([?#]|$))/.test(link);
}

function checkNext(next: unknown): void {
  if (typeof next === 'string') return;
  const isParams = typeof next === 'object' && !Array.isArray(next) && !(next instanceof URL);
  if (isParams && !('then' in Object(next))) return;
  throw new TypeError(
    `union-kit: \`next\` gave a value of type ${Object(next).constructor.name}. ` +
      'Give params such as { page: 2 }, a URL as a string, or a falsy value at the end.',
  );
}
