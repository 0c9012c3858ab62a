export type QueryParameters = Readonly<Record<string, string | number | boolean | undefined>>

/** One HTTP request, as data. Building one needs no connection. */
export interface EsRequest {
  readonly method: 'GET' | 'POST' | 'PUT' | 'DELETE' | 'HEAD'
  /** Already percent-encoded: see `indexPath`. */
  readonly path: string
  /**
   * An alias to send it through, in place of the name that `path` starts with. It changes with each
   * schema, so events and `inspect` show the name.
   */
  readonly through?: string | undefined
  readonly query?: QueryParameters | undefined
  /** JSON, which may hold bigints. A string or a buffer is sent as it is, as NDJSON. */
  readonly body?: unknown
}

export interface EsResponse<Body> {
  readonly status: number
  readonly body: Body
}

/** What every call of the client takes. */
export interface CallOptions {
  /**
   * Ends the call, which then throws the signal's reason. A write that was sent may still be made.
   */
  readonly signal?: AbortSignal | undefined
  /**
   * How many milliseconds each request of the call may take, in place of the client's `timeout`.
   */
  readonly timeout?: number | undefined
}

export interface SendOptions extends CallOptions {
  /**
   * When a failed request is sent again. `'always'`, the default, is for requests that can be
   * repeated. `'unsent'` repeats only what the server certainly did not act on.
   */
  readonly retry?: 'always' | 'unsent' | 'never' | undefined
  /** Error statuses to give back as responses instead of throwing. */
  readonly allow?: readonly number[] | undefined
}

/** `indexPath('app-logs-*', '_search')` is `/app-logs-*` + `/_search`. Lists and patterns keep their meaning. */
export function indexPath(index: string | readonly string[], endpoint?: string): string {
  const path = `/${encodeURIComponent(String(index)).replaceAll('%2C', ',')}`
  return endpoint === undefined ? path : `${path}/${endpoint}`
}

/** The path of a request on an index that may be addressed by another name. */
export function addressed(
  index: string,
  address: string,
  endpoint: string,
): Pick<EsRequest, 'path' | 'through'> {
  const path = indexPath(index, endpoint)
  return address === index ? { path } : { path, through: address }
}

/** The path as it is sent. */
export function sentPath({ path, through }: EsRequest): string {
  return through === undefined ? path : indexPath(through) + path.slice(path.indexOf('/', 1))
}
