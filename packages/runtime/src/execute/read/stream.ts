import { decodeRow, type Row } from '@es-schema/core'
import type { StreamOperation } from '../../query/read/stream.js'
import type { CompiledScan } from '../../query/request/scan-request.js'
import type { ModelContext } from '../model-context.js'
import { scanHits, type ScannedHits } from '../scan/scan-hits.js'
import type { PrepareAgain } from '../view/prepared-call.js'

/** The rows in batches. Each is decoded when the caller takes it, so one bad row fails no earlier one. */
export async function* executeStream(
  context: ModelContext,
  compiled: CompiledScan,
  operation: StreamOperation,
  again: PrepareAgain<StreamOperation, CompiledScan>,
): AsyncGenerator<Iterable<Row>, void, undefined> {
  for await (const batch of scanHits({ context, compiled, operation }, again)) yield rowsOf(batch)
}

function* rowsOf({ hits, context, operation }: ScannedHits<StreamOperation>): Generator<Row> {
  for (const hit of hits) {
    operation.options.signal?.throwIfAborted()
    yield decodeRow(context.model, operation.selection, hit)
  }
}
