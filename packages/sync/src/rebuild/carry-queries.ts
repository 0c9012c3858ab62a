import { describeValue, isEsError, type Stored } from '@es-schema/core'
import { QUERY_KEY } from '@es-schema/schema'
import { RestartError } from '../job/restart.js'
import { carryQuery, type CarriedQuery } from '../plan/diff-queries.js'
import { readStoredQueries, type QueryRow } from '../requests/stored-queries.js'
import type { CopyContext } from './copy.js'

/** It runs after the script that converts the row, so the fields have their new names. */
const REPLACE_QUERIES = `
for (def carried : params.queries) {
  def storedQuery = ctx._source.get(carried.field);
  if (!(storedQuery instanceof Map) || !(storedQuery.get('${QUERY_KEY}') instanceof Map)) continue;
  def replacement = carried.values.get(storedQuery.get('${QUERY_KEY}').get('where'));
  if (replacement != null) ctx._source.put(carried.field, replacement);
}`

/**
 * Only the client can compile a stored query, and only `_reindex` copies a row exactly. So this reads
 * the queries of some rows, and gives a copy whose script has their new values as parameters. That
 * is right for just the states of the rows that were read, whose numbers it gives too.
 */
export async function withCarriedQueries(
  copy: CopyContext,
  shard: number,
  seqNos: readonly number[],
): Promise<{ copy: CopyContext; seqNos: readonly number[] }> {
  const { job, source, queries, script } = copy
  if (queries.length === 0 || seqNos.length === 0) return { copy, seqNos }
  const rows = await readStoredQueries(
    job,
    { index: source.alias, shard },
    queries.map(({ from }) => from),
    { query: { terms: { _seq_no: seqNos } }, size: seqNos.length },
  )
  const params = {
    ...script?.params,
    queries: queries.map((query, position) => ({
      field: query.field.storedName,
      values: newValues(query, position, rows),
    })),
  }
  return {
    copy: { ...copy, script: { source: (script?.source ?? '') + REPLACE_QUERIES, params } },
    seqNos: rows.map(({ _seq_no }) => _seq_no),
  }
}

function newValues(query: CarriedQuery, position: number, rows: readonly QueryRow[]) {
  const values = new Map<string, Stored>()
  for (const { _id, texts } of rows) {
    const text = texts[position]
    try {
      if (text !== undefined && !values.has(text)) values.set(text, carryQuery(query, text))
    } catch (error) {
      if (!isEsError(error, 'VALIDATION') && !(error instanceof SyntaxError)) throw error
      // It was written after the plan was made. The next plan refuses, and names it.
      throw new RestartError(
        `The stored query of row ${describeValue(_id)} cannot be carried over.`,
      )
    }
  }
  return Object.fromEntries(values)
}
