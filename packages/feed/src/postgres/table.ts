// What the feed knows of a table, from Postgres's catalog.

export interface TableName {
  readonly oid: number
  readonly schema: string
  readonly name: string
  /** `r` is a table and `p` a partitioned one; `v`, `m` and `f` are views and foreign tables. */
  readonly kind: string
  /** Its name alone finds it. */
  readonly isVisible: boolean
}

export interface Table extends TableName {
  /** Its full name, quoted for SQL. */
  readonly sql: string
  /** Its name as a schema file or a message writes it. */
  readonly label: string
  readonly columns: readonly Column[]
  /** The primary key first. Partial indexes and those on expressions are left out. */
  readonly indexes: readonly TableIndex[]
  readonly foreignKeys: readonly ForeignKey[]
  /** The tables that have a foreign key to this one. */
  readonly referencedBy: readonly number[]
}

export interface Column {
  readonly name: string
  /** A column that is dropped and added again gets another. */
  readonly position: number
  readonly type: ColumnType
  /** As `\d` shows it, such as `numeric(10,2)`. */
  readonly typeLabel: string
  readonly isNullable: boolean
  readonly isGenerated: boolean
  readonly mayRead: boolean
}

/** A domain stands for the type that it is based on. */
export interface ColumnType {
  /** Such as `int4`. */
  readonly name: string
  /** Quoted for a cast, with no length that could cut a value. */
  readonly sql: string
  /** Postgres's `typcategory`: `N` for numbers, `S` strings, `E` enums, `C` composites, and so on. */
  readonly category: string
  readonly element?: ColumnType
  /** Of an array: it is not printed as `{a,b}`. Boxes, for one, are parted by semicolons. */
  readonly hasOwnSyntax?: boolean
  /** Of an enum, in order. */
  readonly labels?: readonly string[]
}

export interface TableIndex {
  readonly columns: readonly string[]
  readonly isUnique: boolean
  readonly isPrimary: boolean
}

export interface ForeignKey {
  readonly name: string
  readonly columns: readonly string[]
  readonly target: number
  readonly targetColumns: readonly string[]
}

export function primaryKeyOf({ indexes }: Table): readonly string[] | undefined {
  return indexes.find(({ isPrimary }) => isPrimary)?.columns
}

/** A unique index on some or all of these columns, by which no two rows have the same values. */
export function uniqueIndexWithin(table: Table, names: readonly string[]): TableIndex | undefined {
  return table.indexes.find(
    ({ isUnique, columns }) => isUnique && columns.every((name) => names.includes(name)),
  )
}

/** Whether an index finds the rows that have given values in these columns. */
export function isIndexed({ indexes }: Table, names: readonly string[]): boolean {
  return indexes.some(({ columns: [first = ''] }) => names.includes(first))
}
