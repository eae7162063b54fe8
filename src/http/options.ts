import type { StandardSchemaV1 } from '@standard-schema/spec';

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

type Param = string | number | bigint | boolean | null | undefined;

type ParamTable = Readonly<Record<string, Param | readonly Param[]>>;

/**
 * An interface has no index signature, so it fits only the last of these, and its values are checked
 * at run time. Those of an object that is written in place are still checked against the table's.
 */
export type AnyParams = ParamTable | URLSearchParams | (object & { [Symbol.toPrimitive]?: never });

/**
 * Options as a function takes them: `params` may also be `URLSearchParams`, or of an interface. A
 * client's methods pass `Params` as a type parameter, which the compiler skips when it compares
 * overloads. So a wrapper that takes the exported option types can still stand in for them.
 */
export type WithAnyParams<Options, Params = AnyParams> = Omit<Options, 'params'> & {
  /** Joins the URL's query. `null` and `undefined` are left out; an array repeats its name. */
  params?: NoInfer<Params> | undefined;
};

/** How a read treats the browser's HTTP cache, as `cache` in `fetch`. */
export type CacheMode = 'no-cache' | 'reload' | undefined;

/** The options of a request that a client can give defaults for. */
export interface TransferOptions {
  /**
   * Whether cookies are sent, as in `fetch`.
   * @default 'same-origin'
   */
  credentials?: 'omit' | 'same-origin' | 'include' | undefined;
  /**
   * How the HTTP cache is used, as in `fetch`. It wins over the kit's own choice, which is the
   * browser's default for a first read, and `'no-cache'` or `'reload'` for asking again.
   */
  cache?:
    'default' | 'no-store' | 'reload' | 'no-cache' | 'force-cache' | 'only-if-cached' | undefined;
  /**
   * Milliseconds that one attempt may take, body included.
   * @default 30_000
   */
  timeout?: number | undefined;
  /**
   * The largest body to accept, after decompression.
   * @default 100_000_000
   */
  maxBytes?: number | undefined;
  /**
   * How often to try again after a network failure or a 408, 429, 500, 502, 503 or 504. Methods
   * other than GET and HEAD are repeated only when this is set on the call.
   * @default 2
   */
  retry?: number | undefined;
}

export interface SchemaOption<T> {
  /** Any Standard Schema (Zod, Valibot, ArkType). It checks the data and gives it its type. */
  schema?: StandardSchemaV1<unknown, T> | undefined;
}

export interface HttpOptions<Received> extends TransferOptions {
  /** Joins the URL's query. `null` and `undefined` are left out; an array repeats its name. */
  params?: ParamTable | undefined;
  /**
   * The HTTP method.
   * @default 'GET'
   */
  method?: string | undefined;
  /** Headers of this call. They win over the client's. */
  headers?: RequestInit['headers'] | undefined;
  /** A value to send as a JSON body. */
  json?: unknown;
  /** Reads a reply with a good status, in place of the JSON reader: for text, blobs or big integers. */
  parse?: ((response: Response) => Received | PromiseLike<Received>) | undefined;
}

/**
 * The options of `client.request`. `Received` is what `parse` gives to `schema`.
 *
 * @example
 * const options: ApiRequestOptions = { method: 'POST', json: { name: 'Ada' } };
 */
export interface ApiRequestOptions<T = unknown, Received = T>
  extends HttpOptions<Received>, SchemaOption<T> {
  /** A body that is not JSON, such as `FormData`. */
  body?: RequestInit['body'] | undefined;
  /** Cancels the request, which then rejects with the signal's reason. */
  signal?: AbortSignal | null | undefined;
}

/** The options of a request, as the inside sees them. */
export interface SendOptions extends WithAnyParams<ApiRequestOptions> {
  /** Set where the data is for the cache, whatever the method. */
  forCache?: boolean;
  cacheMode?: CacheMode;
  /** Whether a good reply's text, which is not JSON, only says that a write was done. */
  isReceipt?: (text: string | undefined) => boolean;
  /** Finds the sentence in an error's JSON body. */
  findMessage?: (body: unknown) => string | undefined;
}

export interface Requester {
  /**
   * Makes one request, outside the cache. It rejects with an `ApiError`, or on abort with the
   * signal's reason.
   *
   * @example
   * const user = await api.request('/api/users', { method: 'POST', json: draft, schema: User });
   */
  request: {
    <T, Params = AnyParams>(
      url: string,
      options: WithAnyParams<ApiRequestOptions<T, unknown>, Params> & WithSchema<T>,
    ): Promise<T>;
    <T = unknown, Params = AnyParams>(
      url: string,
      options?: WithAnyParams<ApiRequestOptions<T>, Params>,
    ): Promise<T>;
  };
}

/** With a schema, `parse` and `load` may give anything: the schema decides the type. */
export interface WithSchema<T> {
  schema: StandardSchemaV1<unknown, T>;
}
