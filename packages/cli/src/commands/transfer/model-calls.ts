import type { Row } from '@es-schema/core'
import type { EsClientBase, WriteFailure } from '@es-schema/runtime'
import type { ResolvedModel } from '@es-schema/schema'

export interface LoadArgs {
  readonly data: AsyncIterable<Row>
  readonly signal: AbortSignal
  readonly discardWrites?: boolean
  readonly onError: (failure: WriteFailure) => void
  readonly onProgress: (progress: { count: number }) => void
}

interface ReadArgs {
  readonly where?: unknown
  readonly select?: object
  readonly signal: AbortSignal
}

/** The methods that move rows in and out. */
export interface ModelCalls {
  createMany(args: LoadArgs): Promise<{ count: number }>
  saveMany(args: LoadArgs): Promise<{ count: number }>
  reload(args: LoadArgs): Promise<{ count: number }>
  count(args: ReadArgs): Promise<number>
  stream(args: ReadArgs): AsyncIterable<Row>
}

/** Only a generated client has types for its models. */
export function modelCalls(es: EsClientBase, model: ResolvedModel): ModelCalls {
  return Reflect.get(es, model.property) as ModelCalls
}
