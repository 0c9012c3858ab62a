import { decodeRow, type Row } from '@es-schema/core'
import type { StreamOperation } from '../../query/read/stream.js'
import type { CompiledScan } from '../../query/request/scan-request.js'
import type { RawHit } from '../../query/request/search-response.js'
import type { ModelContext } from '../model-context.js'
import { scanHits } from '../scan/scan-hits.js'

/** The rows in batches. Each is decoded when the caller takes it, so one bad row fails no earlier one. */
export async function* executeStream(
  context: ModelContext,
  compiled: CompiledScan,
  { selection, options }: StreamOperation,
): AsyncGenerator<Iterable<Row>, void, undefined> {
  function* rowsOf(hits: readonly RawHit[]): Generator<Row> {
    for (const hit of hits) {
      options.signal?.throwIfAborted()
      yield decodeRow(context.model, selection, hit)
    }
  }
  for await (const hits of scanHits(context, compiled)) yield rowsOf(hits)
}
