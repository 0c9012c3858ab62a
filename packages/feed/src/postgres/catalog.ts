import { closestName, snakeCase } from '@es-schema/schema'
import { FeedError } from '../feed-error.js'
import * as sql from './catalog-queries.js'
import type { Database } from './database.js'
import { parseQualifiedName, plainName, quoteName } from './quote.js'
import type { Column, ColumnType, ForeignKey, Table, TableIndex, TableName } from './table.js'

interface TypeRow extends Pick<ColumnType, 'name' | 'category'> {
  readonly schema: string
  readonly base: number
  readonly element: number
  readonly hasOwnSyntax: boolean
  readonly labels: string[]
}

const LISTED_TABLES = 10
const UNWATCHABLE: Readonly<Record<string, string>> = {
  v: 'a view',
  m: 'a materialized view',
  f: 'a foreign table',
}

/** The tables of a database as they were when each was first asked for. */
export class Catalog {
  readonly #tables = new Map<number, Table>()
  readonly #types = new Map<number, ColumnType>()

  private constructor(
    readonly database: Database,
    readonly names: readonly TableName[],
  ) {}

  static async read(database: Database): Promise<Catalog> {
    return new Catalog(database, await database.rows<TableName>(sql.TABLE_NAMES))
  }

  /**
   * The table that `book` or `shop.book` means. A name with no schema is looked for in that of
   * `near`, and then on the search path.
   */
  async find(written: string, near?: Table): Promise<Table> {
    const [name = '', schema, ...more] = parseQualifiedName(written).reverse()
    const places: ((table: TableName) => boolean)[] =
      schema === undefined
        ? [(table) => table.schema === near?.schema, (table) => table.isVisible]
        : [(table) => more.length === 0 && spellingsOf(schema).includes(table.schema)]
    for (const isThere of places) {
      const found = findByName(this.names.filter(isThere), name)
      if (!found) continue
      const what = UNWATCHABLE[found.kind]
      if (!what) return this.table(found.oid)
      const message = `${labelOf(found)} is ${what}, whose changes cannot be captured. Name the tables that it is made from, with @from for its joins.`
      throw new FeedError('SOURCE', message)
    }
    const closest = closestName(
      name,
      this.names.map((table) => table.name),
    )
    const meant = this.names.filter((table) => table.name === closest).map(labelOf)
    const hint = meant.length > 0 ? ` Did you mean ${meant.join(' or ')}?` : this.#listFor(name)
    throw new FeedError('SOURCE', `${this.database.place} has no table ${written}.${hint}`)
  }

  /** Frameworks add a prefix or a plural, as in `shop_category` and `categories`. */
  #listFor(name: string): string {
    const stem = snakeCase(name).slice(0, -1)
    const alike = this.names.filter((table) => snakeCase(table.name).includes(stem))
    const labels = (alike.length > 0 ? alike : this.names).map(labelOf)
    if (labels.length === 0) return ' It has no tables at all.'
    return ` Its tables include ${labels.slice(0, LISTED_TABLES).join(', ')}.`
  }

  async table(oid: number): Promise<Table> {
    const known = this.#tables.get(oid)
    if (known) return known
    const { database } = this
    const name = this.names.find((table) => table.oid === oid)
    if (!name) throw new FeedError('CONNECTION', 'The tables changed while they were being read.')
    const columns: Column[] = []
    type ColumnRow = Omit<Column, 'type'> & { typeOid: number }
    for (const { typeOid, ...column } of await database.rows<ColumnRow>(sql.COLUMNS, [oid]))
      columns.push({ ...column, type: await this.#type(typeOid) })
    const referrers = await database.rows<{ oid: number }>(sql.REFERENCED_BY, [oid])
    const table = {
      ...name,
      sql: `${quoteName(name.schema)}.${quoteName(name.name)}`,
      label: labelOf(name),
      columns,
      indexes: await database.rows<TableIndex>(sql.INDEXES, [oid]),
      foreignKeys: await database.rows<ForeignKey>(sql.FOREIGN_KEYS, [oid]),
      referencedBy: referrers.map((referrer) => referrer.oid),
    }
    this.#tables.set(oid, table)
    return table
  }

  async #type(oid: number): Promise<ColumnType> {
    const known = this.#types.get(oid)
    if (known) return known
    const row = await this.database.row<TypeRow>(sql.TYPE, [oid])
    const { name, category, hasOwnSyntax } = row
    const type = row.base
      ? await this.#type(row.base)
      : {
          name,
          category,
          sql: `${quoteName(row.schema)}.${quoteName(name)}`,
          ...(category === 'A' && { element: await this.#type(row.element), hasOwnSyntax }),
          ...(category === 'E' && { labels: row.labels }),
        }
    this.#types.set(oid, type)
    return type
  }
}

/** The one that has this name, or else this name in snake_case or in lower case. */
export function findByName<Named extends { readonly name: string }>(
  all: readonly Named[],
  name: string,
): Named | undefined {
  return spellingsOf(name).flatMap((spelling) => all.find((one) => one.name === spelling) ?? [])[0]
}

export function spellingsOf(name: string): string[] {
  return [...new Set([name, snakeCase(name), name.toLowerCase()])]
}

/** The column that `name`, `"name"` or `book.name` means, or an error that says which one may be meant. */
export function findColumn(table: Table, name: string, advice = ''): Column {
  const [plain = '', qualifier] = parseQualifiedName(name).reverse()
  const isOwn = qualifier === undefined || spellingsOf(qualifier).includes(table.name)
  const column = findByName(table.columns, name) ?? (isOwn && findByName(table.columns, plain))
  if (column) return column
  const names = table.columns.map((one) => one.name)
  const closest = closestName(name, names) ?? closestName(snakeCase(name), names)
  const hint = closest
    ? `Did you mean ${plainName(closest)}?`
    : `It has: ${names.map(plainName).join(', ')}.`
  const message = `The table ${table.label} has no column ${plainName(name)}. ${hint}${advice}`
  throw new FeedError('SOURCE', message)
}

export function columnLabel(table: Table, { name }: Pick<Column, 'name'>): string {
  return `${table.label}.${plainName(name)}`
}

export function labelOf({ schema, name, isVisible }: TableName): string {
  return isVisible ? plainName(name) : `${plainName(schema)}.${plainName(name)}`
}
