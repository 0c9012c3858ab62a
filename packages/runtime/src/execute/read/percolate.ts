import { decodeRow, EsError, isEsError, serverName, type Row } from '@es-schema/core'
import { own } from '@es-schema/schema'
import { compilePercolate, type PercolateOperation } from '../../query/read/percolate.js'
import type { CompiledRange } from '../../query/request/range-request.js'
import type { ModelContext } from '../model-context.js'
import { readRange } from '../range/read-range.js'
import { executeFindMany } from './find-many.js'

const REQUESTS_IN_FLIGHT = 4
const NO_PERCOLATOR = /unknown query \[percolate\]/

export async function executePercolate(
  context: ModelContext,
  _first: CompiledRange,
  operation: PercolateOperation,
): Promise<Row[] | Row[][]> {
  const { groups, isMany } = operation
  const lists: Row[][] = []
  try {
    for (let start = 0; start < groups.length; start += REQUESTS_IN_FLIGHT) {
      const some = groups.slice(start, start + REQUESTS_IN_FLIGHT)
      const results = await Promise.all(some.map((group) => matchGroup(context, operation, group)))
      lists.push(...results.flat())
    }
  } catch (error) {
    if (!isEsError(error, 'SERVER') || !NO_PERCOLATOR.test(error.message)) throw error
    const message = `This server (${serverName(await context.connection.server())}) has no percolator module.`
    throw new EsError('UNSUPPORTED', message, { feature: 'percolator' }, { cause: error })
  }
  return isMany ? lists : (lists[0] ?? [])
}

/** A list for each row of the group. Each hit says which of them it has matched. */
async function matchGroup(
  context: ModelContext,
  operation: PercolateOperation,
  group: PercolateOperation['groups'][number],
): Promise<Row[][]> {
  const compiled = compilePercolate(context, operation, group)
  if (group.length === 1)
    return [await executeFindMany(context, compiled, { ...operation, kind: 'findMany' })]
  const lists = group.map((): Row[] => [])
  for (const hit of (await readRange(context, compiled)).hits) {
    for (const slot of [own(hit.fields ?? {}, '_percolator_document_slot') ?? []].flat())
      lists[Number(slot)]?.push(decodeRow(context.model, operation.rows.selection, hit))
  }
  return lists
}
