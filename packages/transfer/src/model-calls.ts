import type { Row } from '@es-schema/core'
import type { EsClientBase, WriteFailure } from '@es-schema/runtime'
import type { ResolvedModel } from '@es-schema/schema'

export interface BulkCallArgs {
  readonly data: AsyncIterable<Row>
  readonly signal: AbortSignal
  readonly discardWrites?: boolean
  readonly pipeline?: string | undefined
  readonly onError: (failure: WriteFailure) => void
  readonly onProgress: (progress: { count: number }) => void
}

interface ReadCallArgs {
  readonly where?: unknown
  readonly select?: object
  readonly signal: AbortSignal
}

/** The methods that move rows in and out. */
export interface ModelCalls {
  createMany(args: BulkCallArgs): Promise<{ count: number }>
  saveMany(args: BulkCallArgs): Promise<{ count: number }>
  bulk(
    args: Omit<BulkCallArgs, 'data'> & { operations: AsyncIterable<Row> },
  ): Promise<{ count: number }>
  reload(args: BulkCallArgs): Promise<{ count: number }>
  count(args: ReadCallArgs): Promise<number>
  stream(args: ReadCallArgs): AsyncIterable<Row>
}

/**
 * The methods of a model, as `es.post` has them. It needs a cast, since only a generated client has
 * types for its models.
 */
export function modelCalls(es: EsClientBase, model: ResolvedModel): ModelCalls {
  return Reflect.get(es, model.property) as ModelCalls
}
