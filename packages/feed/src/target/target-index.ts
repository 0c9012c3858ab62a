import {
  indexPath,
  serverError,
  type EsError,
  type RowKey,
  type ServerErrorBody,
  type StoredObject,
} from '@es-schema/core'
import { EsClientBase, type EsClientOptions } from '@es-schema/runtime'
import {
  coreOf,
  NO_FIELDS,
  scanVersions,
  writeRows,
  type ModelContext,
  type RowWrite,
  type VersionedKey,
} from '@es-schema/runtime/internal'
import { allFields, type Schema } from '@es-schema/schema'
import type { FeedIdentity } from '../capture/subscription.js'
import type { FedModel } from '../fed-model.js'
import { FeedError } from '../feed-error.js'

export interface StoredDocument extends VersionedKey {
  readonly source: StoredObject
}

interface GetResponse {
  readonly docs: readonly {
    readonly _id: string
    readonly _routing?: string
    readonly _version?: number | bigint
    readonly _source?: StoredObject
    readonly error?: ServerErrorBody
  }[]
}

type SettingsResponse = Record<string, { settings: Record<string, string> }>

/** The index that a model's feed fills, through a client that knows only that model. */
export class TargetIndex {
  readonly client: EsClientBase
  readonly context: ModelContext
  readonly #signal: AbortSignal | undefined

  constructor(fed: FedModel, options: EsClientOptions, schema?: Schema) {
    const { models, ...rest } = schema ?? fed.schema
    const own = { ...rest, models: models.filter(({ name }) => name === fed.model.name) }
    this.client = new EsClientBase(
      { format: 1, schema: own },
      { ...fed.clientOptions, ...options, refresh: false },
    )
    this.client.$on('warning', ({ message }) => fed.warn(message))
    const core = coreOf(this.client)
    const [model = fed.model] = core.session.models
    this.context = core.contextsOf(model).own
    this.#signal = fed.signal
  }

  get name(): string {
    return this.context.index
  }

  /** Known once a request has been tried. */
  get server(): string {
    return this.context.connection.address.replace(/\/(?=,|$)/g, '')
  }

  /** Where the user may not ask for the cluster's id, its address stands in. */
  async identify(): Promise<FeedIdentity> {
    const { body } = await this.context.connection.send<{ cluster_uuid?: string } | undefined>(
      { method: 'GET', path: '/' },
      { signal: this.#signal, allow: [403, 404, 405, 410] },
    )
    const cluster = body?.cluster_uuid ?? this.server
    if (cluster === '_na_') throw new FeedError('CONNECTION', `${this.server} is still starting.`)
    return { name: `${cluster}/${this.name}`, index: this.name, server: this.server }
  }

  /** Changes when the name reaches another index, or one that was restored. Empty if there is none. */
  async incarnation(): Promise<string> {
    const path = indexPath(this.name, '_settings/index.uuid,index.history.uuid,index.creation_date')
    const { status, body } = await this.context.connection.send<SettingsResponse>(
      { method: 'GET', path, query: { flat_settings: true } },
      { signal: this.#signal, allow: [404] },
    )
    const indexes = status === 404 ? [] : Object.entries(body)
    return indexes.flatMap(([name, { settings }]) => [name, ...Object.values(settings)]).join(' ')
  }

  write<Row extends RowWrite>(writes: readonly Row[]): Promise<[Row, EsError][]> {
    return writeRows(this.context, writes, this.#signal)
  }

  /** What is stored under each id now, refreshed or not. It may have another routing value. */
  async get(keys: readonly RowKey[], withSource = false): Promise<(StoredDocument | undefined)[]> {
    if (keys.length === 0) return []
    // A vector is left out of `_source` unless it is named.
    const fields = allFields(this.context.model).filter(({ embedded }) => !embedded)
    const vectors = fields.filter(({ traits }) => traits.kind === 'vector')
    const whole = vectors.length === 0 || fields.map((one) => one.storedPath)
    const _source = withSource ? whole : NO_FIELDS
    const docs = keys.map(({ id, routing }) => ({ _id: id, routing, _source }))
    const response = await this.context.connection.request<GetResponse>(
      { method: 'POST', path: indexPath(this.name, '_mget'), body: { docs } },
      { signal: this.#signal },
    )
    return response.docs.map(({ _id: id, _routing: routing, _version, _source = {}, error }) => {
      if (error) throw serverError(error.type === 'index_not_found_exception' ? 404 : 503, error)
      if (_version === undefined) return undefined
      return { id, routing, version: BigInt(_version), source: _source }
    })
  }

  /** The id and version of every document, as of now. */
  async *scan(): AsyncGenerator<VersionedKey[], void, undefined> {
    await this.refresh()
    yield* scanVersions(this.context, this.#signal)
  }

  async refresh(): Promise<void> {
    // Without the privilege, the server's own refresh follows within a second.
    await this.context.connection.send(
      { method: 'POST', path: indexPath(this.name, '_refresh') },
      { signal: this.#signal, allow: [403] },
    )
  }

  close(): Promise<void> {
    return this.client.$disconnect().catch(() => undefined)
  }
}

/** Opens a client that changes no index, calls `use`, and closes it. */
export async function withTarget<Result>(
  fed: FedModel,
  use: (target: TargetIndex) => Promise<Result>,
  options: EsClientOptions = {},
): Promise<Result> {
  const target = new TargetIndex(fed, { ...options, sync: 'manual' })
  try {
    return await use(target)
  } finally {
    await target.close()
  }
}

/** One text for a document's id and routing value. */
export function addressText({ id, routing = '' }: RowKey): string {
  return `${routing.length}:${routing}${id}`
}
