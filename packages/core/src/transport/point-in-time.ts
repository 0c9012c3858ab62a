import { isEsError } from '../errors/es-error.js'
import type { Connection } from './connection.js'
import { addressed } from './request.js'
import type { ServerErrorBody } from './server-error.js'
import { expectPointInTime, type ServerInfo } from '../servers/server-info.js'

/** The `_shards` of a response. The server reports a shard's failure there, under status 200. */
export interface ShardCounts {
  readonly total: number
  readonly successful: number
  readonly failed: number
  readonly failures?: readonly { readonly index?: string; readonly reason?: ServerErrorBody }[]
}

export interface PointInTimeOptions {
  /** Counted from each search, such as `'5m'`. */
  readonly keepAlive: string
  /** The alias to open it through, if not the name itself. */
  readonly address?: string
  readonly routing?: string | undefined
  readonly preference?: string | undefined
  readonly timeout?: number | undefined
}

type OpenResponse = Partial<Record<'id' | 'pit_id', string>> & { readonly _shards?: ShardCounts }

/** The rows of some indexes as they were when this was opened. It must be closed. */
export class PointInTime {
  /** How many shards it covers, where the server says. */
  readonly shards: ShardCounts | undefined
  #id: string | undefined
  #closing: Promise<void> | undefined

  private constructor(
    private readonly connection: Connection,
    private readonly routes: ServerInfo['pointInTime'],
    private readonly options: PointInTimeOptions,
    response: OpenResponse,
  ) {
    this.#id = response[routes.idKey]
    this.shards = response._shards
  }

  /** It takes no signal: a point in time whose id never arrives could not be closed. */
  static async open(
    connection: Connection,
    index: string,
    options: PointInTimeOptions,
  ): Promise<PointInTime> {
    const { keepAlive, routing, preference, timeout } = options
    const server = await connection.server({ timeout })
    expectPointInTime(server, 'Reading this many rows')
    const routes = server.pointInTime
    const query = {
      keep_alive: keepAlive,
      ...(routing && { routing }),
      ...(preference && { preference }),
    }
    const target = addressed(index, options.address ?? index, routes.openEndpoint)
    const response = await connection
      .request<OpenResponse>({ method: 'POST', ...target, query }, { timeout })
      .catch(tolerateNoIndex)
    return new PointInTime(connection, routes, options, response)
  }

  /** The `pit` of a search's body. Undefined when the pattern matched no index. */
  get clause(): { readonly id: string; readonly keep_alive: string } | undefined {
    return this.#id === undefined ? undefined : { id: this.#id, keep_alive: this.options.keepAlive }
  }

  /** The response to a search can carry a new id, which later requests must use. */
  follow(response: { readonly pit_id?: string }): void {
    this.#id = response.pit_id ?? this.#id
  }

  /** Never fails: the server frees an unused point in time by itself. */
  close(): Promise<void> {
    return (this.#closing ??= this.#release())
  }

  async #release(): Promise<void> {
    if (this.#id === undefined) return
    const { closePath: path, idKey } = this.routes
    await this.connection
      .request(
        { method: 'DELETE', path, body: { [idKey]: this.#id } },
        { allow: [404], retry: 'never', timeout: this.options.timeout },
      )
      .catch(() => undefined)
  }
}

/** OpenSearch fails to open a point in time on a pattern that matches nothing. */
function tolerateNoIndex(error: unknown): OpenResponse {
  if (isEsError(error, 'SERVER') && error.message.includes('invalid id: [null]')) return {}
  throw error
}
