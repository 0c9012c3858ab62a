import { isRecord, type ResolvedField } from '@es-schema/schema'
import { shellWord } from '../../shell-word.js'
import { TransferError } from '../../transfer-error.js'
import { objectOf } from '../input/documents/reshape-record.js'
import { findGrid, gridError } from '../input/json/column-lists.js'
import { atFlag, formatPath } from '../input/json/nested-objects.js'
import { Cell, type SourceRecord } from '../input/source-record.js'
import type { Columns } from '../rows/columns.js'
import type { Input } from '../rows/row-plan.js'
import type { WrappedRows } from './find-wrapped-rows.js'

const SHOWN = 6

export function bareRowError(
  record: SourceRecord,
  fields: ReadonlySet<ResolvedField>,
  leftOut: readonly Input[],
  columns: Columns,
): TransferError {
  const first = leftOut[0]?.column
  return new TransferError(
    `${whatIsRead(record, fields, columns)} It looks like ${shapeOf(record)}.`,
    first === undefined
      ? 'Its documents have no fields. Dump or search them again with their whole _source.'
      : `Check that this is the right file and model. If so, match a column with --column ${shellWord(`${first}=FIELD`)}, where FIELD is one of: ${columns.fieldNames().join(', ')}.`,
  )
}

export function wrapperError(
  record: SourceRecord,
  fields: ReadonlySet<ResolvedField>,
  { place, fields: inner, isText, isColumns }: WrappedRows,
  others: readonly WrappedRows[],
  columns: Columns,
): TransferError {
  const grid = isColumns && findGrid(objectOf(record))
  if (grid) return gridError([...(record.path ?? []), ...grid], [])
  const [column = ''] = place.path
  // `--at` cannot enter text, nor the inside of a document or a feature.
  const isReachable =
    !isText &&
    place.objects.length > 0 &&
    !record.key &&
    (!record.reparse || record.path !== undefined)
  const parentOf = (path: readonly string[]) => formatPath(path.slice(0, -1))
  const rivals = others
    .filter((other) => other.fields.size > 0 && parentOf(other.place.path) === parentOf(place.path))
    .map((other) => other.place)
  // In an object that holds each row under its id, `--at` would pick just one of them.
  const key = place.path.at(-1) ?? ''
  const isId = /\d/.test(key) || Object.values(place.objects[0] ?? {}).includes(key)
  const isByKey = !place.isList && (rivals.length > 1 || (rivals.length === 1 && isId))
  const flags = [place, ...rivals].map(({ path }) => atFlag([...(record.path ?? []), ...path]))
  const holds = inner.size > 0 ? `, which holds ${namesOf(inner)}` : ''
  const advice =
    isReachable && !isByKey
      ? `Read them with ${flags.slice(0, SHOWN).join(' or ')}.`
      : 'Save those rows as JSON objects in a file of their own, and import that.'
  const mayBeRow =
    fields.size > 1 &&
    !columns.isIgnored(column) &&
    ![...fields].every((field) => columns.model.keyFields.includes(field))
  return new TransferError(
    `${whatIsRead(record, fields, columns)} It looks like ${shapeOf(record)}, a wrapper with the rows in ${JSON.stringify(formatPath(place.path))}${holds}.`,
    advice +
      (mayBeRow
        ? ` If it is no wrapper, leave that part out with --ignore ${shellWord(column)}.`
        : ''),
  )
}

function whatIsRead(
  { line }: SourceRecord,
  fields: ReadonlySet<ResolvedField>,
  { model }: Columns,
) {
  return `Line ${line} would give ${model.name} ${fields.size === 0 ? 'nothing' : `only ${namesOf(fields)}`}.`
}

function namesOf(fields: ReadonlySet<ResolvedField>): string {
  return shortList([...fields].map(({ name }) => name))
}

/** The names of a row, such as `{"total": …, "orders": […]}`. */
function shapeOf({ names, values }: SourceRecord): string {
  const quoted = names.map((name) => JSON.stringify(name.slice(0, 40)))
  if (values[0] instanceof Cell) return `a table with the columns ${shortList(quoted)}`
  const kindOf = (value: unknown) => (Array.isArray(value) ? '[…]' : isRecord(value) ? '{…}' : '…')
  return `{${shortList(quoted.map((name, position) => `${name}: ${kindOf(values[position])}`))}}`
}

function shortList(items: readonly string[]): string {
  return [...items.slice(0, SHOWN), ...(items.length > SHOWN ? ['…'] : [])].join(', ')
}
