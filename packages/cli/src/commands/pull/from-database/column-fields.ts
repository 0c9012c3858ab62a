import {
  findByName,
  plainName,
  quoteName,
  type Column,
  type ColumnSample,
  type Table,
} from '@es-schema/feed/internal'
import { fieldName, firstFree } from '@es-schema/introspect'
import { ARITY_SUFFIXES, snakeCase } from '@es-schema/schema'
import { CommandError } from '../../../program/command-error.js'
import { commented } from '../../init/from-file/block-text.js'
import { keyTypeOf, valueTypeOf, type ValueType } from './column-type.js'
import type { Design } from './design.js'
import { isSecretColumn } from './secret-names.js'

const UNSEEN: ColumnSample = { size: 0, scale: 0, hasMisfit: false, isIrregular: false, texts: [] }

/** The names of one block's fields. No two are the same in snake_case, as they may be stored. */
export class FieldNames {
  readonly #taken = new Set<string>()

  take(candidates: readonly string[]): string {
    const name = firstFree(candidates, (one) => !this.#taken.has(snakeCase(one)))
    this.#taken.add(snakeCase(name))
    return name
  }
}

export interface ColumnField {
  readonly column: Column
  readonly name: string
  /** Its line, with the comments above it. */
  readonly text: string
  readonly isLeftOut: boolean
}

/** A field for each of these columns. `key` has those that make the id. */
export async function columnFields(
  design: Design,
  table: Table,
  columns: readonly Column[],
  { key = [], names = new FieldNames() }: { key?: readonly Column[]; names?: FieldNames } = {},
): Promise<ColumnField[]> {
  const samples = (await design.sample(table)).columns
  // Of `user_id` and `userId`, the one that the feed finds by the name gets it.
  const isFound = (column: Column, name = fieldName(column.name)) =>
    findByName(table.columns, name) === column
  const inTurn = columns.toSorted((a, b) => Number(isFound(b)) - Number(isFound(a)))
  const nameOf = new Map(inTurn.map((column) => [column, names.take([fieldName(column.name)])]))

  return columns.map((column) => {
    const name = nameOf.get(column) ?? ''
    const leftOut = (...lines: string[]) => ({
      ...{ column, name, isLeftOut: true },
      text: commented(lines),
    })
    const label = plainName(column.name)
    if (!column.mayRead)
      return leftOut(`${label} is left out: the database's user may not read it.`)
    const isKey = key.includes(column)
    const sample = samples.get(column) ?? UNSEEN
    const value = isKey ? keyTypeOf(column, sample, key.length > 1) : typeOf(table, column, sample)
    if (!value && isKey)
      throw new CommandError(
        `The key of ${table.label} has the column ${label} of type ${column.typeLabel}, which cannot be part of an id.`,
        'Give the table a unique column of text or whole numbers.',
      )
    if (!value) return leftOut(`${label} is left out: no type fits ${column.typeLabel}.`)

    const { element } = column.type
    const type = value.type === 'enum' ? design.enumFor(element ?? column.type) : value.type
    const single = column.isNullable ? 'optional' : 'required'
    const line = [
      name,
      type + ARITY_SUFFIXES[element && value.type !== 'Json' ? 'list' : single],
      ...(isKey && key.length === 1 ? ['@id'] : []),
      ...(value.attribute ? [value.attribute] : []),
      ...(isFound(column, name) ? [] : [`@column(${JSON.stringify(column.name)})`]),
    ].join(' ')
    if (isSecretColumn(column) && !isKey)
      return leftOut('Left out: it looks like a secret, and a search index is widely read.', line)
    const text = value.comment ? `${commented([value.comment])}\n${line}` : line
    return { column, name, text, isLeftOut: false }
  })
}

/** The `where` that leaves out the rows that the table only marks as deleted, if it does. */
export function notDeleted({ columns }: Table): string | undefined {
  const marks = columns.filter(({ name }) => /^(is_?)?deleted(_?(at|on))?$/i.test(name))
  const mark = marks.find(({ type, isNullable }) => type.name === 'bool' || isNullable)
  if (!mark) return undefined
  const name = /^[a-z_]+$/.test(mark.name) ? mark.name : quoteName(mark.name)
  const condition = `${name} is ${mark.type.name === 'bool' ? 'not true' : 'null'}`
  return `where: ${JSON.stringify(condition)}`
}

/** Text that names a row is compared as a whole, whatever it looks like. */
function typeOf(table: Table, column: Column, sample: ColumnSample): ValueType | undefined {
  const value = valueTypeOf(column, sample)
  const isReference = table.foreignKeys.some(({ columns }) => columns.includes(column.name))
  const isId = isReference || /(^|_)id$/.test(snakeCase(column.name))
  return value?.type === 'String' && isId ? { type: 'Keyword' } : value
}
