import type { ImportOptions } from '../../import-options.js'
import type { Columns } from '../../rows/columns.js'
import { IndexDocuments } from '../documents/index-documents.js'
import { Cell, valueIn, type SourceRecord, type Warn } from '../source-record.js'

const METADATA = /^_(?:id|index|score|type|ignored|routing|version)$/
/** A time as Kibana shows it, such as "Jan 1, 2024 @ 10:00:00.123". */
const TIME = /"\p{L}{3,4}\.? \d\d?, \d{4} @ \d\d:\d\d:\d\d\.\d{3,9}"/u
const NO_VALUE = new Set(['-', '(null)'])
const EMPTY_TEXT = new Set(['(empty)', '(blank)'])

/**
 * Whether this is a CSV report of Kibana's Discover. It quotes every name that holds more than
 * letters and digits, and has either the columns of a hit or its own spelling of times.
 */
export function isKibana(head: string, header: string, columns: Columns | undefined): boolean {
  const hasHitColumns = ['"_id"', '"_index"'].every((name) => header.includes(name))
  const isAllQuoted = /^(?:"[^"]*",?)+$/.test(header) && /"[a-z\d]+"/i.test(header)
  return TIME.test(head) || (hasHitColumns && !isAllQuoted && !columns?.isKnown('_index'))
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
