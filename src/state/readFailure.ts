import { findClearMessage } from './clarify.js';
import { statusNamed } from './statusNames.js';

/** What an error says of its request, whichever library made it. */
export interface Failure {
  /** A kind of `ApiError`. */
  kind?: string | undefined;
  status?: number | undefined;
  serverMessage?: string | undefined;
}

/** The fields that libraries give their errors. Any of them may hold something else. */
interface Fields {
  name?: unknown;
  message?: unknown;
  kind?: unknown;
  code?: unknown;
  status?: unknown;
  statusCode?: unknown;
  body?: unknown;
  /** The body in ky and ofetch, and details in tRPC and oRPC. */
  data?: { httpStatus?: unknown; issues?: unknown; body?: unknown } | null;
  /** In axios, ky and ofetch. */
  response?: { status?: unknown; data?: unknown } | null;
  /** In tRPC: the error as the server shaped it, and the reply, which may be a proxy's. */
  shape?: unknown;
  meta?: { response?: { status?: unknown }; responseJSON?: unknown } | null;
  /** In oRPC. */
  defined?: unknown;
}

/** What `fetch` says in Chromium, Firefox, WebKit, Node and React Native, as a `TypeError`. */
const FETCH_FAILED = /^(failed to fetch|load failed|fetch failed|network ?(error|request))/i;
/** The codes of axios, and of Node under it. */
const NETWORK_CODES: unknown[] = ['ERR_NETWORK', 'ECONNREFUSED', 'ECONNRESET', 'ENOTFOUND'];

/** Reads one error, without its `cause`. It gives `undefined` where that tells nothing. */
export function readFailure(error: Fields): Failure | undefined {
  const status = statusOf(error);
  if (status) return { kind: 'http', status, serverMessage: serverMessageOf(error) };
  if (isTimeout(error)) return { kind: 'timeout' };
  return isNetworkFailure(error) ? { kind: 'network' } : undefined;
}

export function statusOf(error: Fields): number | undefined {
  // What a tRPC caller throws on a server has a code alone.
  if (error.name === 'TRPCError') return statusNamed(String(error.code));
  // A batch of tRPC calls has one reply, so each call's own status goes before that.
  const { response, status, statusCode, data, meta } = error;
  return [response?.status, status, statusCode, data?.httpStatus, meta?.response?.status].find(
    (found): found is number => typeof found === 'number' && found >= 300 && found < 600,
  );
}

function serverMessageOf(error: Fields): string | undefined {
  const { name, message, response, data, body, shape, meta, defined } = error;
  if (shape || name === 'TRPCError') return findClearMessage(message);
  if (typeof defined === 'boolean') return inJson(data?.issues ?? data?.body) ?? inJson([message]);
  return inJson(response?.data ?? data ?? body ?? meta?.responseJSON);
}

/** A body that is text may be a web page, and one that is bytes has no words. */
function inJson(body: unknown): string | undefined {
  return typeof body === 'object' && !ArrayBuffer.isView(body) ? findClearMessage(body) : undefined;
}

function isTimeout({ kind, name, code, message }: Fields): boolean {
  // axios has one code for a timeout and for a request that the browser has stopped.
  const axiosTimeout = code === 'ECONNABORTED' && message !== 'Request aborted';
  return kind === 'timeout' || name === 'TimeoutError' || code === 'ETIMEDOUT' || axiosTimeout;
}

function isNetworkFailure({ kind, name, code, message }: Fields): boolean {
  if (kind === 'network' || name === 'NetworkError') return true;
  return name === 'TypeError' ? FETCH_FAILED.test(String(message)) : NETWORK_CODES.includes(code);
}
