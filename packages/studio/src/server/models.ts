import type { EsClientBase } from '@es-schema/runtime'
import { resolveModel, type ResolvedModel, type Schema } from '@es-schema/schema'
import type { Args, Row, SearchResult, SentRequest } from '../protocol.js'
import { HttpError } from './http-error.js'

/** The methods of a generated model that Studio calls, without their generated types. */
interface ModelClient {
  search(args: Args): Promise<SearchResult>
  aggregate(args: Args): Promise<Record<string, unknown>>
  findUnique(args: Args): Promise<Row | null>
  create(args: Args): Promise<Row>
  update(args: Args): Promise<Row>
  delete(args: Args): Promise<Row>
  inspect(method: 'search', args: Args): SentRequest
}

export interface OpenModel {
  readonly model: ResolvedModel
  readonly client: ModelClient
}

export function openModel(es: EsClientBase, schema: Schema, name: string): OpenModel {
  const declared = schema.models.find((candidate) => candidate.name === name)
  if (!declared) throw new HttpError(404, 'UNKNOWN_MODEL', `The schema has no model "${name}".`)
  const model = resolveModel(schema, declared)
  return { model, client: Reflect.get(es, model.property) as ModelClient }
}
