import { stringifyExact, type Row } from '@es-schema/core'
import { isRecord, tagValues, type FieldSet, type ResolvedField } from '@es-schema/schema'
import { stringify } from 'csv-stringify/sync'
import { DATABASE_NULL, guardFormula } from '../cell-text.js'

export interface RowFormat {
  readonly header: string
  lines(rows: readonly Row[]): string
}

/** Import trims bare cells, and some spreadsheets split at a semicolon or a tab. */
const NEEDS_QUOTES = /^$|^\s|\s$|[;\t]/

export function ndjsonFormat(model: FieldSet): RowFormat {
  return {
    header: '',
    lines: (rows) => rows.map((row) => `${stringifyExact(jsonObject(model, row))}\n`).join(''),
  }
}

export function csvFormat(model: FieldSet): RowFormat {
  const names = columnNames(model)
  // A cell that equals the first column's name is quoted, or import could take its row for a
  // repeated header.
  const options = { quoted_match: [NEEDS_QUOTES, DATABASE_NULL, new RegExp(`^${names[0]}$`)] }
  return {
    header: stringify([names]),
    lines: (rows) =>
      stringify(
        rows.map((row) => cellsOf(model, row)),
        options,
      ),
  }
}

/**
 * The fields of an object that is written as one column a field. Only a required object is: for an
 * optional one, empty cells could not tell null from an object of nulls.
 */
function flattenedFields({ arity, embedded }: ResolvedField): FieldSet | undefined {
  return arity === 'required' ? embedded : undefined
}

function columnNames(set: FieldSet): string[] {
  return set.fields.flatMap((field) => {
    const inner = flattenedFields(field)
    return !field.writable ? [] : inner ? columnNames(inner) : field.path
  })
}

function cellsOf(set: FieldSet, row: Row, cells: (string | null)[] = []): (string | null)[] {
  for (const field of set.fields) {
    if (!field.writable) continue
    const [inner, value] = [flattenedFields(field), row[field.name]]
    if (inner && isRecord(value)) cellsOf(inner, value, cells)
    else cells.push(cellOf(field, jsonValue(field, value)))
  }
  return cells
}

function cellOf({ traits, arity }: ResolvedField, value: unknown): string | null {
  if (value === null && arity === 'optional') return null
  // A negative Decimal starts like a formula, but a spreadsheet reads it as the number it is.
  if (typeof value === 'string' && traits.kind === 'number') return value
  const isText = typeof value === 'string' && traits.kind !== 'json'
  return isText ? guardFormula(value) : stringifyExact(value)
}

function jsonObject(set: FieldSet, row: Row): Row {
  const object: Row = {}
  for (const field of set.fields) {
    if (field.writable) object[field.name] = jsonValue(field, row[field.name])
  }
  return object
}

function jsonValue(field: ResolvedField, value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (field.target) return tagValues(value)
  if (value instanceof Date) return value.toISOString()
  if (value instanceof Uint8Array) return Buffer.from(value).toString('base64')
  if (Array.isArray(value)) return value.map((item) => jsonValue(field, item))
  return field.embedded && isRecord(value) ? jsonObject(field.embedded, value) : value
}
