import { isRecord, type ResolvedField } from '@es-schema/schema'
import type { SourceRecord } from '../input/source-record.js'
import type { Columns } from '../rows/columns.js'
import { holdsText } from '../rows/read-scalar.js'
import type { RowPlan } from '../rows/row-plan.js'
import { escapePattern, plainTextPattern } from './plain-rows.js'

// These also match some text that is not JSON. That is a bad row, and never a fault of the file.
const ANY_TEXT = String.raw`[^"\\]*(?:\\.[^"\\]*)*`
const BARE = String.raw`[\w.+-]+`
const COMMA = ', ?'
/** The hit's `_id` again, as text or as a number that has the same digits. */
const SAME_ID = String.raw`(?:"\1"|(?=[1-9]\d{0,14}[,}])\1)`
/** The parts of a hit that differ from one to the next, and that an import does not read. */
const UNREAD = /^_(?:score|version|seq_no|primary_term)$/
/** Keys that may, with another value, make a row a hit or a GeoJSON feature. */
const TELLS_FORMAT = /^(?:_.*|geometry)$/s

/** For lines with the keys of this row or hit in the same order, and any plain values. */
export function jsonPattern({ raw, key }: SourceRecord, plan: RowPlan, columns: Columns) {
  const object: unknown = JSON.parse(raw)
  return key ? hitPattern(object, plan, columns) : rowPattern(object, plan, undefined)
}

/** All but the id must stay as it is, such as the name of the index. */
function hitPattern(hit: unknown, plan: RowPlan, columns: Columns): string | undefined {
  const [idField, second] = columns.model.keyFields
  const id = idField && !second && plainTextPattern(idField, ANY_TEXT)
  if (!id || columns.isRenamed('_id') || !isRecord(hit) || typeof hit._id !== 'string')
    return undefined
  const mayBeRouted = '_routing' in hit || 'routing' in hit || 'fields' in hit
  // Where the model has a field for `_source`, its values decide whether a line is a hit.
  if (mayBeRouted || columns.takes('_source', hit._source)) return undefined
  return objectPattern(hit, (key, value) => {
    if (key === '_source') return rowPattern(value, plan, idField)
    if (key === '_id') return `"(${id})"`
    return UNREAD.test(key) ? BARE : escapePattern(JSON.stringify(value))
  })
}

/** `idField` must agree with the `_id` of the hit around the row, or the file has a fault. */
function rowPattern(row: unknown, { slots }: RowPlan, idField: ResolvedField | undefined) {
  return objectPattern(row, (key) => {
    const field = slots.find(({ whole }) => whole?.column === key)?.field
    if (!field || TELLS_FORMAT.test(key)) return undefined
    if (field === idField) return SAME_ID
    const text = plainTextPattern(field, ANY_TEXT)
    if (text === undefined) return BARE
    if (field.arity !== 'list') return `(?:"${text}"|${BARE})`
    return holdsText(field) ? `(?:\\[(?:"${text}"(?:${COMMA}"${text}")*)?\\]|${BARE})` : BARE
  })
}

function objectPattern(
  object: unknown,
  valuePattern: (key: string, value: unknown) => string | undefined,
): string | undefined {
  if (!isRecord(object)) return undefined
  const members: string[] = []
  for (const [key, value] of Object.entries(object)) {
    const pattern = valuePattern(key, value)
    if (pattern === undefined) return undefined
    members.push(`${escapePattern(JSON.stringify(key))}: ?${pattern}`)
  }
  return `\\{${members.join(COMMA)}\\}`
}
