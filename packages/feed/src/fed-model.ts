import type { EsClientOptions } from '@es-schema/runtime'
import type { ModelSource, ResolvedModel, Schema } from '@es-schema/schema'
import type { FailedRow, FeedEvent } from './public-types.js'

/** How many failed rows or differences a result lists. */
export const LISTED = 100

/** One model with all that it takes to reach its table and its index. */
export interface FedModel {
  readonly model: ResolvedModel
  readonly source: ModelSource
  /** Of the database. */
  readonly url: string
  readonly schema: Schema
  readonly clientOptions: EsClientOptions
  readonly signal: AbortSignal | undefined
  readonly emit: (event: FeedEvent) => void
  /** Tells what the feed does. The model's name is put before the message. */
  readonly notify: (message: string) => void
  /** The same text is emitted once. */
  readonly warn: (message: string) => void
}

/** `id = 7: book.name: It is null, …` */
export function describeFailure({ key, column, reason }: FailedRow): string {
  const shown = (value: string) => (/^\d+$/.test(value) ? value : JSON.stringify(value))
  const row = Object.entries(key).map(([name, value]) => `${name} = ${shown(value)}`)
  return [row.join(', '), ...(column ? [column] : []), reason].join(': ')
}
