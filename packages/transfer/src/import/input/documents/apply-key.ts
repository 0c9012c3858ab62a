import { describeValue } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import { TransferError } from '../../../transfer-error.js'
import type { Columns } from '../../rows/columns.js'
import { enumValue } from '../../rows/enum-value.js'
import type { DocumentKey, SourceRecord } from '../source-record.js'
import { idText, withColumn } from './reshape-record.js'

/**
 * Fills the model's id and routing fields from a document's `_id` and `_routing`. Refuses the file
 * if the row would be stored under another id or routing than it had.
 */
export function applyKey(record: SourceRecord, key: DocumentKey, columns: Columns): SourceRecord {
  const { idFields, routingField, name: model } = columns.model
  let row = record

  function fill(metadata: '_id' | '_routing', field: ResolvedField, text: string): void {
    const position = row.names.findIndex(
      (name) => !columns.isIgnored(name) && columns.matchOf(name)?.field === field,
    )
    const column = row.names[position]
    if (column === undefined) {
      const name = columns.isIgnored(field.name) ? metadata : field.name
      return void (row = withColumn(row, name, text))
    }
    const own = idText(row.values[position])
    if (own === undefined) row = { ...row, values: row.values.with(position, text) }
    else if (!isSame(field, own, text)) {
      throw new TransferError(
        `The document on line ${row.line} has the ${metadata} ${describeValue(text)}, but its ${column} is ${describeValue(own)}, and ${model} keeps both in ${field.name}.`,
        `To store the rows by their ${column}, use --ignore ${metadata}. To keep the ${metadata}, give "${column}" a field of its own with --column, or leave it out with --ignore ${JSON.stringify(column)}.`,
      )
    }
  }

  for (const [metadata, text] of [
    ['_id', key.id],
    ['_routing', key.routing],
  ] as const) {
    if (text === undefined || columns.isIgnored(metadata)) continue
    if (columns.isRenamed(metadata)) row = withColumn(row, metadata, text)
    else if (metadata === '_id') {
      const parts = idFields.length === 1 ? [text] : idParts(text)
      if (parts.length !== idFields.length) {
        throw new TransferError(
          `The _id ${describeValue(text)} on line ${row.line} does not have the ${idFields.length} parts of ${model}'s @@id.`,
          'To store the rows by their id fields, use --ignore _id.',
        )
      }
      idFields.forEach((field, position) => fill(metadata, field, parts[position] ?? ''))
    } else if (routingField) fill(metadata, routingField, text)
    else if (text !== key.id) {
      throw new TransferError(
        `The document on line ${row.line} has the _routing ${describeValue(text)}, and ${model} has no field to keep it in.`,
        'Mark the field that holds it with @routing, or route the rows by their ids with --ignore _routing.',
      )
    }
  }
  return row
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
