// An alias that rolls over sends every write to its newest index, where the row may not be. So each
// write by id first looks for its row in all of the indexes, and then names the one that has it.
import { isEsError, parseExact, stringifyExact, type CallOptions } from '@es-schema/core'
import type { SeriesIndex } from '@es-schema/sync'
import { compileGet } from '../../query/request/get-request.js'
import { NO_FIELDS } from '../../query/stored-row.js'
import type { ModelContext } from '../model-context.js'
import { getDocument } from '../read/get-document.js'
import type { PendingWrite } from './pending-write.js'

/** Sets the write's `place`, and says whether a get has found its id there. */
export async function placeWrite(
  context: ModelContext,
  indexes: readonly [SeriesIndex, ...SeriesIndex[]],
  write: PendingWrite,
  call: CallOptions,
): Promise<boolean> {
  const { id, routing, scope, foundIn, hasNewId, isAppend } = write.action
  const placeOf = (name: string | undefined) => indexes.find(({ index }) => index === name)
  write.place = placeOf(foundIn) ?? indexes[0]
  if (indexes.length === 1 || foundIn !== undefined || (hasNewId && !write.inDoubt)) return false
  try {
    const row = await getDocument(context, compileGet({ id, routing, scope }, NO_FIELDS, call))
    write.place = placeOf(row?._index) ?? indexes[0]
    return row !== undefined
  } catch (error) {
    if (!isAppend || !isEsError(error, 'AUTH')) throw error
    context.warn(
      `This user may not read the indexes of "${context.index}", so \`create\` does not notice an id that an earlier one has.`,
    )
    return false
  }
}

/** The write's lines, addressed to its `place`. An index or a pipeline that they name stays. */
export function placedLines({ action: { lines }, place }: PendingWrite): { lines: string } {
  if (!place) return { lines }
  const end = lines.indexOf('\n')
  const line = parseExact(lines.slice(0, end)) as Record<string, object>
  const { address, index, routing, pipeline } = place
  const target = {
    _index: address,
    routing,
    pipeline,
    ...(address === index && { require_alias: false }),
  }
  const entries = Object.entries(line).map(
    ([name, options]) => [name, { ...target, ...options }] as const,
  )
  return { lines: stringifyExact(Object.fromEntries(entries)) + lines.slice(end) }
}
