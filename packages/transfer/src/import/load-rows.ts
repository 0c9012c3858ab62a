import { fieldNamedIn, stringifyExact, type Row } from '@es-schema/core'
import { isEsError, type WriteFailure } from '@es-schema/runtime'
import { ROW_ORIGIN, RowBatches } from '@es-schema/runtime/internal'
import { own } from '@es-schema/schema'
import type { BulkCallArgs } from '../model-calls.js'
import type { BadRows, RowPlace } from './bad-rows.js'
import type { CheckedFile } from './check-file.js'
import type { RecordStream } from './input/record-stream.js'
import type { SourceRecord } from './input/source-record.js'
import { reasonOf } from './rows/bad-value.js'
import type { Columns } from './rows/columns.js'
import type { RowProblem } from './rows/row-plan.js'
import { SeenIds } from './seen-ids.js'

/** These errors are not the fault of a row. They stop the import, which reports the cause once. */
const NOT_ABOUT_A_ROW = new Set(['CONNECTION', 'AUTH', 'TIMEOUT', 'INDEX_MISSING'])

type RowOrigin = RowPlace & Pick<SourceRecord, 'names'> & { readonly isCreate: boolean }

/** Each row carries its place in the file, by which a write that fails is reported. */
export type TracedRow = Row & { [ROW_ORIGIN]?: RowOrigin | undefined }

/** Thrown from the stream of rows to end a `reload` before it swaps in the new index. */
class ReloadCancelled extends Error {}

interface LoadRowsOptions extends Pick<BulkCallArgs, 'signal' | 'onProgress'> {
  readonly records: RecordStream
  readonly checked: CheckedFile
  readonly badRows: BadRows
  readonly write: (args: BulkCallArgs) => Promise<{ count: number }>
}

/**
 * Writes the good rows and reports the bad ones. Returns how many of the file's rows are now in the
 * index.
 */
export async function loadRows({
  records,
  checked,
  badRows,
  write,
  ...call
}: LoadRowsOptions): Promise<number> {
  const { columns, conventions } = checked.reader
  const { replace, allowDuplicates, pipeline, rejects } = conventions.options
  const seen = allowDuplicates ? undefined : new SeenIds(checked.rows)
  let outage: Error | undefined
  let [count, lastLine] = [0, 0]

  function* goodRows(batch: readonly SourceRecord[]): Generator<Row> {
    for (const record of batch) {
      const { row, problems } = checked.reader.read(record)
      if (seen && problems.length === 0) problems.push(...repeatedId(seen, row, record, columns))
      count++
      // It is kept until the server answers, so it holds no more of the file than is needed.
      const origin: RowOrigin = {
        line: record.line,
        row: record.line === lastLine ? count : undefined,
        raw: rejects === undefined ? '' : record.raw,
        names: checked.reader.planOf(record).columns,
        isCreate: record.isCreate === true,
      }
      lastLine = record.line
      if (problems.length > 0) badRows.add(origin, problems)
      else {
        const traced: TracedRow = row
        traced[ROW_ORIGIN] = origin
        yield traced
      }
    }
  }

  async function* batches(): AsyncGenerator<Iterable<Row>> {
    for await (const batch of records.batches) yield goodRows(batch)
    if (replace && badRows.count > 0) throw new ReloadCancelled()
  }

  function onError({ data, error }: WriteFailure): void {
    const origin = data as RowOrigin
    if (NOT_ABOUT_A_ROW.has(error.code)) outage ??= error
    else
      badRows.add(origin, [{ column: columnOf(error, origin, columns), reason: reasonOf(error) }])
  }

  try {
    return (await write({ ...call, data: new RowBatches(batches()), pipeline, onError })).count
  } catch (error) {
    const cause = outage ?? (isEsError(error, 'BULK_FAILED') ? error.cause : error)
    if (cause instanceof Error && !(cause instanceof ReloadCancelled)) throw cause
    return isEsError(error, 'BULK_FAILED') && !replace ? error.meta.count : 0
  }
}

function repeatedId(seen: SeenIds, row: Row, record: SourceRecord, columns: Columns): RowProblem[] {
  const { keyFields, idFields } = columns.model
  for (const { name, declared } of idFields)
    if (own(row, name) === undefined && declared.default?.kind !== 'constant') return []
  const parts = keyFields.map(({ name }) => own(row, name))
  const earlier = seen.add(
    parts.length === 1 ? String(parts[0]) : stringifyExact(parts),
    record.line,
  )
  if (earlier === undefined) return []
  const reason = `Line ${earlier} has the same id. To let the last row win, use --allow-duplicates.`
  return [{ column: columnAt(idFields[0]?.path ?? '', record, columns), reason }]
}

function columnOf(error: Error, origin: RowOrigin, columns: Columns): string | null {
  if (isEsError(error, 'VALIDATION'))
    return columnAt(error.meta.path.replace(/^(?:operations\.\w+\.)?data\.?/, ''), origin, columns)
  const named = fieldNamedIn(error.message, columns.model)
  return named ? columnAt(named.path, origin, columns) : null
}

/** The file's name for a path in the row, such as `Tags[1]` for `tags[1]`. */
function columnAt(
  path: string,
  { names }: Pick<RowOrigin, 'names'>,
  columns: Columns,
): string | null {
  for (const name of names) {
    const filled = columns.isIgnored(name) ? undefined : columns.matchOf(name)?.path
    const rest =
      filled !== undefined && path.startsWith(filled) ? path.slice(filled.length) : undefined
    if (rest !== undefined && /^(?:$|[.[])/.test(rest)) return name + rest
  }
  return path || null
}
