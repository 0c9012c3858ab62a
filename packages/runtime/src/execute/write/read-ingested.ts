import { decodeRow, isEsError, type Row } from '@es-schema/core'
import { backsDataStream } from '@es-schema/schema'
import { readableSelection } from '../../query/fit/fit-row-operation.js'
import { compileGet } from '../../query/request/get-request.js'
import type { RowWriteOperation } from '../../query/write/row-write.js'
import type { WriteOutcome } from '../bulk/bulk-action.js'
import type { ModelContext } from '../model-context.js'
import { findByKey } from '../read/find-unique.js'
import { getDocument } from '../read/get-document.js'
import { onCurrentView } from '../view/view-change.js'

/**
 * The row as a pipeline has left it, which the response to a create or a save does not show.
 * Undefined, after a warning, if it cannot be read.
 */
export async function readIngested(
  base: ModelContext,
  { write, selection, options: { call } }: RowWriteOperation,
  place: WriteOutcome['place'] = {},
): Promise<Row | undefined> {
  const key = { ...write, id: place._id ?? write.id }
  const { _index = '' } = place
  if (key.id !== write.id && base.model.idFields.some(({ origin }) => origin === 'source')) {
    base.warn(
      'An ingest pipeline has changed the `_id` of a row, which is no longer found by the id that it was written with. Declare @id(stored: false) to read the id from `_id`.',
    )
  }
  const read = async (context: ModelContext) => {
    const fitted = readableSelection(context.model, selection)
    const get = compileGet(key, fitted.source, call)
    // A data stream has no real-time get, but each of its indexes has.
    const hit = backsDataStream(_index)
      ? await getDocument(context, { ...get, document: { ...get.document, _index } })
      : await findByKey(context, key, fitted, call)
    return hit && !('isOutside' in hit && hit.isOutside)
      ? decodeRow(context.model, fitted, hit)
      : undefined
  }
  const asSent = (reason: string) =>
    void base.warn(`A write has given its row back as it was sent, not as it is stored: ${reason}`)
  try {
    const row = await onCurrentView(base, call.signal, read)
    return row ?? asSent('a pipeline has moved it out of reach, or it was deleted at once.')
  } catch (error) {
    if (!isEsError(error, 'AUTH')) throw error
    return asSent('an ingest pipeline runs, and this user may not read the index.')
  }
}
