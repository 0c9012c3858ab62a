import type { ImportOptions } from '../../import-options.js'
import type { Columns } from '../../rows/columns.js'
import { IndexDocuments } from '../documents/index-documents.js'
import { Cell, valueIn, type SourceRecord, type Warn } from '../source-record.js'

const METADATA = /^_(?:id|index|score|type|ignored|routing|version)$/
/** A time as Kibana shows it, such as "Jan 1, 2024 @ 10:00:00.123". */
const TIME =
  /(?:^|[";\t])\p{L}{3,4}\.?\p{Zs}\d\d?,\p{Zs}\d{4}\p{Zs}@\p{Zs}\d\d:\d\d:\d\d\.\d{3,9}(?:[";\t]|,\p{Zs}|$)/mu
const NO_VALUE = new Set(['-', '(null)'])
const EMPTY_TEXT = new Set(['(empty)', '(blank)'])

/**
 * Whether this is a CSV report of Kibana's Discover: it has that spelling of times, or the columns
 * of a hit where the model has no fields for them.
 */
export function isKibana(
  head: string,
  names: readonly string[],
  columns: Columns | undefined,
): boolean {
  const hasHitColumns = ['_id', '_index', '_score'].every((name) => names.includes(name))
  const areFields = columns?.isKnown('_index') && columns.isKnown('_score')
  return TIME.test(head) || (hasHitColumns && !areFields)
}

/** The columns that hold data: not those of the hit, nor `name.keyword` beside `name`. */
export function dataColumns(names: readonly string[], columns: Columns | undefined): string[] {
  return names.filter((name) => {
    if (/^_(?:id|routing)$/.test(name)) return false
    const isCopy = names.includes(name.replace(/\.[^.]+$/, '')) && name.includes('.')
    return !(METADATA.test(name) || isCopy) || columns?.isRenamed(name)
  })
}

export async function* kibanaRows(
  batches: AsyncIterable<readonly SourceRecord[]>,
  names: readonly string[],
  columns: Columns | undefined,
  options: ImportOptions,
  warn: Warn,
): AsyncGenerator<SourceRecord[]> {
  const documents = new IndexDocuments(columns, options)
  let hasTimes = false
  function read(record: SourceRecord): SourceRecord | undefined {
    if (record.problem) return record
    hasTimes ||= TIME.test(record.raw)
    const cell = (name: string) => plainCell(valueIn(record, name))
    const metadata = { index: cell('_index'), id: cell('_id'), routing: cell('_routing') }
    return documents.read({ ...record, names, values: names.map(cell) }, metadata)
  }
  for await (const batch of batches) yield batch.map(read).filter((row) => row !== undefined)
  documents.end(warn)
  if (hasTimes && options.timeZone === undefined)
    warn(
      "Kibana writes times in the browser's zone. They were read as UTC; if that is wrong, use --time-zone.",
    )
}

function plainCell(cell: unknown): unknown {
  if (!(cell instanceof Cell)) return cell
  if (NO_VALUE.has(cell.text)) return new Cell('', false)
  return EMPTY_TEXT.has(cell.text) ? new Cell('', true) : cell
}
