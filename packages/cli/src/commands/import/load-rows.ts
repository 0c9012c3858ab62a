import { stringifyExact, type Row } from '@es-schema/core'
import { isEsError, type WriteFailure } from '@es-schema/runtime'
import { allFields, own } from '@es-schema/schema'
import type { LoadArgs } from '../transfer/model-calls.js'
import type { BadRows } from './bad-rows.js'
import type { Records } from './input/open-records.js'
import type { SourceRecord } from './input/source-record.js'
import { reasonOf } from './rows/bad-value.js'
import type { Columns } from './rows/columns.js'
import type { Problem } from './rows/row-reader.js'
import { SeenIds } from './seen-ids.js'
import type { Survey } from './survey.js'

/** These say nothing about the row. They stop the import, which reports the cause once. */
const NOT_ABOUT_A_ROW = new Set(['CONNECTION', 'AUTH', 'TIMEOUT', 'INDEX_MISSING'])

type Origin = Pick<SourceRecord, 'line' | 'raw' | 'names'>

/** A row carries its origin, under a key that the client passes over. A WeakMap slows the collector. */
const ORIGIN = Symbol('origin')
type TracedRow = Row & { [ORIGIN]?: Origin }

/** Ends a `reload` without its swap. */
class GiveUp extends Error {}

interface Load extends Pick<LoadArgs, 'signal' | 'onProgress'> {
  readonly records: Records
  readonly survey: Survey
  readonly badRows: BadRows
  readonly write: (args: LoadArgs) => Promise<{ count: number }>
}

/** Writes the good rows and reports the bad ones. Gives how many rows now serve from the file. */
export async function loadRows({
  records,
  survey,
  badRows,
  write,
  ...call
}: Load): Promise<number> {
  const { columns, conventions } = survey.reader
  const { replace, allowDuplicates } = conventions.options
  const seen = allowDuplicates ? undefined : new SeenIds(survey.rows)
  let outage: Error | undefined

  async function* goodRows(): AsyncGenerator<Row> {
    for await (const batch of records.batches) {
      for (const record of batch) {
        const { line, raw, names } = record
        const { row, problems } = survey.reader.read(record)
        if (seen && problems.length === 0) problems.push(...repeatedId(seen, row, record, columns))
        if (problems.length > 0) badRows.add(record, problems)
        else yield Object.assign(row, { [ORIGIN]: { line, raw, names } })
      }
    }
    if (replace && badRows.count > 0) throw new GiveUp()
  }

  function onError({ data, error }: WriteFailure): void {
    const origin = (data as TracedRow)[ORIGIN]
    if (NOT_ABOUT_A_ROW.has(error.code)) outage ??= error
    else if (origin)
      badRows.add(origin, [{ column: columnOf(error, origin, columns), reason: reasonOf(error) }])
  }

  try {
    return (await write({ ...call, data: goodRows(), onError })).count
  } catch (error) {
    const cause = outage ?? (isEsError(error, 'BULK_FAILED') ? error.cause : error)
    if (cause instanceof Error && !(cause instanceof GiveUp)) throw cause
    return isEsError(error, 'BULK_FAILED') && !replace ? error.meta.count : 0
  }
}

function repeatedId(seen: SeenIds, row: Row, record: SourceRecord, columns: Columns): Problem[] {
  const { keyFields, idFields } = columns.model
  const isMade = ({ name, declared }: (typeof idFields)[number]) =>
    own(row, name) === undefined && declared.default?.kind !== 'constant'
  if (idFields.some(isMade)) return []
  const earlier = seen.add(stringifyExact(keyFields.map(({ name }) => own(row, name))), record.line)
  if (earlier === undefined) return []
  const reason = `Line ${earlier} has the same id. To let the last row win, use --allow-duplicates.`
  return [{ column: columnAt(idFields[0]?.path ?? '', record, columns), reason }]
}

function columnOf(error: Error, origin: Origin, columns: Columns): string | null {
  if (isEsError(error, 'VALIDATION'))
    return columnAt(error.meta.path.replace(/^data\.?/, ''), origin, columns)
  // The server names a field only in its sentence.
  const named = allFields(columns.model).findLast(({ storedPath }) =>
    error.message.includes(`[${storedPath}]`),
  )
  return named ? columnAt(named.path, origin, columns) : null
}

/** The file's name for a place in the row, such as `Tags[1]` for `tags[1]`. */
function columnAt(path: string, { names }: Origin, columns: Columns): string | null {
  for (const name of names) {
    const filled = columns.isIgnored(name) ? undefined : columns.targetOf(name)?.path
    const rest =
      filled !== undefined && path.startsWith(filled) ? path.slice(filled.length) : undefined
    if (rest !== undefined && /^(?:$|[.[])/.test(rest)) return name + rest
  }
  return path || null
}
