import type { Database } from '../postgres/database.js'
import { quoteName } from '../postgres/quote.js'
import type { Column, ColumnType, Table } from '../postgres/table.js'

/** One value beyond a type's limits makes its row fail, so limits are checked in this many rows. */
export const MEASURED_ROWS = 1_000_000
/** What the texts are like shows in far fewer. */
const TEXT_ROWS = 1000
const TEXT_LENGTH = 500

/** What the values of a column, or the elements of its arrays, are like. */
export interface ColumnSample {
  /** The most bytes of a text, or the most digits before a number's point. */
  readonly size: number
  /** The most digits after a number's point. */
  readonly scale: number
  /** A value is one that the usual field type refuses, such as NaN or an infinite date. */
  readonly hasMisfit: boolean
  /** An array holds null, or other arrays. */
  readonly isIrregular: boolean
  /** The starts of some texts. */
  readonly texts: readonly string[]
}

export interface TableSample {
  /** Rows were left unread. */
  readonly isPartial: boolean
  readonly columns: ReadonlyMap<Column, ColumnSample>
}

/** Reads no other column than these. */
export async function sampleTable(
  database: Database,
  table: Table,
  columns: readonly Column[],
): Promise<TableSample> {
  const names = columns.map(({ name }) => quoteName(name)).join(', ')
  const rowsUpTo = (limit: number) => `(SELECT ${names} FROM ${table.sql} LIMIT ${limit}) AS t`
  const { rows, measures } = await database.row<{ rows: number; measures: (number | null)[][] }>(
    `SELECT count(*)::int AS rows, ARRAY[${columns.map(measuresOf).join(', ')}]::int[] AS measures
    FROM ${rowsUpTo(MEASURED_ROWS)}`,
  )
  const texts = await database.textRows(
    `SELECT ${columns.map(textOf).join(', ')} FROM ${rowsUpTo(TEXT_ROWS)}`,
    [],
  )
  const samples = columns.map((column, place): [Column, ColumnSample] => {
    const [size, scale, misfit, irregular] = measures[place] ?? []
    const sample = {
      ...{ size: size ?? 0, scale: scale ?? 0, hasMisfit: !!misfit, isIrregular: !!irregular },
      texts: texts.flatMap((row) => row[place] ?? []),
    }
    return [column, sample]
  })
  return { isPartial: rows === MEASURED_ROWS, columns: new Map(samples) }
}

/** The most rows of `table` that have the same values in these columns, which point at `parent`. */
export async function mostRowsPerParent(
  database: Database,
  table: Table,
  columns: readonly Column[],
  parent: Table,
): Promise<number> {
  const names = columns.map(({ name }) => quoteName(name)).join(', ')
  // In a large table one parent's rows lie far apart, so Postgres's estimate of the mean counts too.
  const { most } = await database.row<{ most: number | null }>(
    `SELECT greatest(max(n), (
        SELECT floor(c.reltuples / p.reltuples) FROM pg_class c, pg_class p
        WHERE c.oid = $1 AND p.oid = $2 AND c.reltuples > ${MEASURED_ROWS} AND p.reltuples > 0
      ))::float8 AS most
    FROM (
      SELECT count(*) AS n FROM (SELECT ${names} FROM ${table.sql} LIMIT ${MEASURED_ROWS}) AS t
      WHERE (${names}) IS NOT NULL GROUP BY ${names}
    ) AS counts`,
    [table.oid, parent.oid],
  )
  return most ?? 0
}

function measuresOf({ name, type }: Column): string {
  const column = `t.${quoteName(name)}`
  const { element } = type
  const { size, scale, misfit } = expressionsFor(element ?? type, element ? 'v' : column)
  const most = (expression: string | undefined) => {
    if (expression === undefined) return '0'
    const number = `(${expression})::int`
    return `max(${element ? `(SELECT max(${number}) FROM unnest(${column}) AS v)` : number})`
  }
  // `num_nulls` counts the elements of any number of dimensions, and needs no equality of their type.
  const irregular = `max((array_ndims(${column}) > 1 OR num_nulls(VARIADIC ${column}) > 0)::int)`
  return `ARRAY[${[size, scale, misfit].map(most).join(', ')}, ${element ? irregular : '0'}]`
}

function expressionsFor(
  { name, category }: ColumnType,
  value: string,
): { size?: string; scale?: string; misfit?: string } {
  const isNoNumber = `${value}::text IN ('NaN', 'Infinity', '-Infinity')`
  switch (name) {
    case 'numeric':
    case 'money':
      return {
        size: `length(ltrim(trunc(abs(${value}::numeric))::text, '0'))`,
        scale: `min_scale(${value}::numeric)`,
        misfit: isNoNumber,
      }
    case 'float4':
    case 'float8':
      return { misfit: isNoNumber }
    case 'date':
    case 'timestamp':
    case 'timestamptz':
      return { misfit: `${value} < '0001-01-01' OR ${value} >= '10000-01-01'` }
    case 'inet':
      return { misfit: `masklen(${value}) < CASE family(${value}) WHEN 4 THEN 32 ELSE 128 END` }
    case 'point':
      return { misfit: `NOT (abs(${value}[0]) <= 180 AND abs(${value}[1]) <= 90)` }
    default:
      return 'SV'.includes(category) ? { size: `octet_length(${value}::text)` } : {}
  }
}

/** Of an array, its first element. */
function textOf({ name, type }: Column): string {
  if ((type.element ?? type).category !== 'S') return 'NULL'
  return `left(t.${quoteName(name)}${type.element ? '[1]' : ''}::text, ${TEXT_LENGTH})`
}
