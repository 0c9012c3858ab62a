import { indexDefinition, type ResolvedModel } from '@es-schema/schema'
import { indexOf, type Session } from '../client/session.js'
import { indexPath, serverError, type ServerErrorBody } from '../connection/index.js'
import type { SchemaApi } from './public-types.js'

export type IndexKind = 'alias' | 'index' | 'dataStream' | 'missing'

export class SchemaSync {
  readonly api: SchemaApi = { settled: async () => {} }
  readonly #session: Session
  readonly #kinds = new Map<string, Promise<IndexKind>>()

  constructor(session: Session) {
    this.#session = session
  }

  async connect(): Promise<void> {
    if (this.#session.settings.sync === 'manual') return
    for (const model of this.#session.models)
      await this.prepare(model, indexOf(this.#session, model))
  }

  async close(): Promise<void> {
    this.#kinds.clear()
  }

  knownKind(_index: string): IndexKind | undefined {
    return undefined
  }

  prepare(model: ResolvedModel, index: string, _signal?: AbortSignal): Promise<IndexKind> {
    const kind = this.#kinds.get(index) ?? this.#prepare(model, index)
    this.#kinds.set(index, kind)
    return kind
  }

  forget(index: string): void {
    this.#kinds.delete(index)
  }

  async waitOutBlock(_index: string, error: ServerErrorBody, _signal?: AbortSignal): Promise<void> {
    throw serverError(403, error)
  }

  async reload<Result>(
    _model: ResolvedModel,
    _index: string,
    _options: { discardWrites?: boolean | undefined; signal?: AbortSignal | undefined },
    _fill: (target: string, signal: AbortSignal) => Promise<Result>,
  ): Promise<Result> {
    throw new Error('reload is not built yet')
  }

  async #prepare(model: ResolvedModel, index: string): Promise<IndexKind> {
    const { connection, settings } = this.#session
    const found = await connection.send<Record<string, { data_stream?: string }>>(
      { method: 'GET', path: indexPath(index) },
      { allow: [404] },
    )
    if (found.status === 200)
      return index in found.body
        ? 'index'
        : Object.values(found.body)[0]?.data_stream
          ? 'dataStream'
          : 'alias'
    if (settings.sync === 'manual' || settings.sync === 'verify') return 'missing'
    const { mappings, settings: flat, analysis } = indexDefinition(model)
    const body = { mappings, settings: { ...flat, analysis }, aliases: { [index]: {} } }
    const made = await connection.send<{ error?: ServerErrorBody }>(
      { method: 'PUT', path: indexPath(`${index}_v1`), body },
      { allow: [400] },
    )
    if (made.body.error && made.body.error.type !== 'resource_already_exists_exception')
      throw serverError(400, made.body.error)
    return 'alias'
  }
}
