import { findColumn, tableNamed, type Column, type Table } from '@es-schema/feed/internal'
import { CommandError } from '../../../program/command-error.js'
import { blockText, commented, fieldLimit } from '../../init/from-file/block-text.js'
import { STARTER_LANGUAGE } from '../../init/starter-schema.js'
import { columnFields, FieldNames, notDeleted } from './column-fields.js'
import type { Design } from './design.js'
import { relatedFields } from './related-fields.js'
import { isSecretColumn, isSecretTable } from './secret-names.js'

/** A `String` under a language is mapped four times, and no field more often. */
const MAPPINGS_PER_FIELD = 4
const GOING_DEEPER =
  'Related tables, one level deep. To go deeper, give one of their types a field with @from.'

export interface TableModel {
  /** The model and its types. */
  readonly blocks: readonly string[]
  /** The other tables that it reads. */
  readonly related: readonly string[]
}

/** The model `name` for a table of the source. */
export async function tableModel(
  design: Design,
  table: Table,
  name: string,
  source: string,
): Promise<TableModel> {
  const key = chooseKey(table)
  if (key.some(isSecretColumn))
    design.warn(
      `The key of ${table.label} looks like a secret. It is the id of ${name}, so whoever reads the index sees it.`,
    )
  else if (isSecretTable(table))
    design.warn(
      `${table.label} looks like a table of secrets. Check which fields of ${name} may be read widely.`,
    )
  const names = new FieldNames()
  const own = await columnFields(design, table, table.columns, { key, names })
  const related = await relatedFields(design, table, name, names)

  const ids = key.map((column) => own.find((field) => field.column === column)?.name)
  const isFound = (await tableNamed(design.catalog, name)) === table
  const where = notDeleted(table)
  const size = related.reduce((sum, field) => sum + field.size + 1, own.length)
  const attributes = [
    ...(key.length > 1 ? [`@@id([${ids.join(', ')}])`] : []),
    ...(where ? [commented([`To leave deleted rows out, add ${where}.`])] : []),
    `@@source(${source}${isFound ? '' : `, table: ${JSON.stringify(table.label)}`})`,
    ...(design.schema.datasource.language ? [] : [STARTER_LANGUAGE]),
    ...fieldLimit(size * MAPPINGS_PER_FIELD),
  ]
  const joined = related.filter((field) => field.size > 0)
  const model = blockText(
    'model',
    name,
    own.map(({ text }) => text),
    [...(joined.length > 0 ? [commented([GOING_DEEPER])] : []), ...related.map(({ text }) => text)],
    attributes,
  )
  return {
    blocks: [model, ...related.flatMap(({ block }) => block ?? [])],
    related: [...new Set(joined.map((field) => field.table.label))],
  }
}

/** The primary key, or else unique columns that are never null. A secret is the last choice. */
function chooseKey(table: Table): Column[] {
  const keys = table.indexes
    .filter(({ isUnique }) => isUnique)
    .map(({ columns }) => columns.map((name) => findColumn(table, name)))
    .filter((columns) => columns.every(({ isNullable }) => !isNullable))
  if (keys.length === 0)
    throw new CommandError(
      `The table ${table.label} has no key, so its rows cannot be told apart.`,
      'Give it a primary key, or a unique index on columns that are NOT NULL.',
    )
  const readable = keys.filter((columns) => columns.every(({ mayRead }) => mayRead))
  const key = readable.find((columns) => !columns.some(isSecretColumn)) ?? readable[0]
  if (key) return key
  throw new CommandError(
    `The database's user may not read the key of ${table.label}.`,
    `Grant it USAGE on the table's schema, and SELECT on ${table.sql}.`,
  )
}
