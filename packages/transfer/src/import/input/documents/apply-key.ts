import { describeValue } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import { shellWord } from '../../../shell-word.js'
import { TransferError } from '../../../transfer-error.js'
import type { Columns } from '../../rows/columns.js'
import { enumValue } from '../../rows/enum-value.js'
import type { DocumentKey, SourceRecord } from '../source-record.js'
import { idText, withColumn } from './reshape-record.js'

/**
 * Fills the model's id and routing fields from a document's `_id` and `_routing`. Refuses the file
 * if the row would be stored under another id or routing than it had.
 */
export function applyKey(
  record: SourceRecord,
  { id, routing }: DocumentKey,
  columns: Columns,
): SourceRecord {
  const row = id === undefined || columns.isIgnored('_id') ? record : withId(record, id, columns)
  if (routing === undefined || columns.isIgnored('_routing')) return row
  if (columns.isRenamed('_routing')) return withColumn(row, '_routing', routing)
  const { routingField, name: model } = columns.model
  if (routingField) return fill(row, '_routing', routingField, routing, columns)
  if (routing === id) return row
  throw new TransferError(
    `The document on line ${row.line} has the _routing ${describeValue(routing)}, and ${model} has no field to keep it in.`,
    'Mark the field that holds it with @routing, or route the rows by their ids with --ignore _routing.',
  )
}

function withId(record: SourceRecord, id: string, columns: Columns): SourceRecord {
  if (columns.isRenamed('_id')) return withColumn(record, '_id', id)
  const { idFields, name: model } = columns.model
  const parts = idFields.length === 1 ? [id] : idParts(id)
  if (parts.length !== idFields.length) {
    throw new TransferError(
      `The _id ${describeValue(id)} on line ${record.line} does not have the ${idFields.length} parts of ${model}'s @@id.`,
      'To store the rows by their id fields, use --ignore _id.',
    )
  }
  return idFields.reduce(
    (row, field, position) => fill(row, '_id', field, parts[position] ?? '', columns),
    record,
  )
}

function fill(
  row: SourceRecord,
  metadata: '_id' | '_routing',
  field: ResolvedField,
  text: string,
  columns: Columns,
): SourceRecord {
  const position = row.names.findIndex(
    (name) => !columns.isIgnored(name) && columns.matchOf(name)?.field === field,
  )
  const column = position === -1 ? undefined : row.names[position]
  if (column === undefined)
    return withColumn(row, columns.isIgnored(field.name) ? metadata : field.name, text)
  const own = idText(row.values[position])
  if (own === undefined) return { ...row, values: row.values.with(position, text) }
  if (isSame(field, own, text)) return row
  throw new TransferError(
    `The document on line ${row.line} has the ${metadata} ${describeValue(text)}, but its ${column} is ${describeValue(own)}, and ${columns.model.name} keeps both in ${field.name}.`,
    `To store the rows by their ${column}, use --ignore ${metadata}. To keep the ${metadata}, give "${column}" a field of its own with --column, or leave it out with --ignore ${shellWord(column)}.`,
  )
}

function isSame(field: ResolvedField, one: string, other: string): boolean {
  if (one === other || !field.enum) return one === other
  return enumValue(field.enum, one) === (enumValue(field.enum, other) ?? other)
}

function idParts(id: string): string[] {
  try {
    return id.split(':').map(decodeURIComponent)
  } catch {
    return []
  }
}
