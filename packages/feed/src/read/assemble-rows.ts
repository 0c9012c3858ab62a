import { formatCount } from '@es-schema/schema'
import type { ColumnField, JoinedField, Key, RowsPlan } from '../plan/feed-plan.js'
import type { Database, TextRow } from '../postgres/database.js'
import { byColumn, joinQuery, type Query } from './queries.js'
import { absent } from './read-column.js'
import { BadValue } from './read-scalar.js'

/** Why a row cannot be a document. */
export interface Misfit {
  /** `review.stars`, or only a table where a join is at fault. */
  readonly column: string | undefined
  readonly reason: string
}

/** A row with all its related rows, as the client takes it. */
export interface Assembled {
  readonly data: Record<string, unknown>
  /** About how many bytes it has, with a row that it shares with others counted in full. */
  weight: number
  misfit: Misfit | undefined
}

export interface Assembly {
  readonly database: Database
  readonly readerOf: (field: ColumnField) => (text: string | null) => unknown
  /** The bytes that may still be read. */
  budget: number
}

/** The rows are more than memory should hold at once. */
export class OverBudget extends Error {}

/** What a value costs in memory beside its text. */
const VALUE_WEIGHT = 16

/** The rows of a query. Those beyond the budget are dropped as they arrive, and it then throws. */
export async function fetchRows(assembly: Assembly, { text, values }: Query): Promise<TextRow[]> {
  const fits = (row: TextRow) => (assembly.budget -= weightOf(row)) >= 0
  const rows = await assembly.database.textRows(text, values, fits)
  if (assembly.budget < 0) throw new OverBudget()
  return rows
}

/** Converts the rows, and reads each join for all of them in one query. */
export async function assembleRows(
  assembly: Assembly,
  plan: RowsPlan,
  rows: readonly TextRow[],
): Promise<Assembled[]> {
  const pairs = rows.map((row) => {
    const assembled: Assembled = { data: {}, weight: weightOf(row), misfit: undefined }
    return { row, assembled }
  })
  for (const planned of plan.fields) {
    const isJoin = 'steps' in planned
    const column = isJoin ? planned.rows.table.label : planned.label
    const valueOf = isJoin
      ? await readJoin(assembly, planned, rows)
      : columnOf(assembly.readerOf(planned), planned.slot)
    for (const { row, assembled } of pairs) {
      try {
        assembled.data[planned.field.name] = valueOf(row, assembled)
      } catch (error) {
        if (!(error instanceof BadValue)) throw error
        assembled.misfit ??= { column, reason: error.message }
      }
    }
  }
  return pairs.map(({ assembled }) => assembled)
}

type ValueOf = (row: TextRow, assembled: Assembled) => unknown

function columnOf(read: (text: string | null) => unknown, slot: number): ValueOf {
  return (row) => read(row[slot] ?? null)
}

async function readJoin(
  assembly: Assembly,
  join: JoinedField,
  parents: readonly TextRow[],
): Promise<ValueOf> {
  const groups = new Map<string, { key: Key; related: Assembled[] }>()
  const groupOf = new Map<TextRow, Assembled[]>()
  for (const parent of parents) {
    const key = join.parentSlots.map((slot) => parent[slot])
    if (!key.every((value) => typeof value === 'string')) continue
    const group = groups.get(keyText(key)) ?? { key, related: [] }
    groups.set(keyText(key), group)
    groupOf.set(parent, group.related)
  }
  if (groups.size > 0) {
    const wanted = [...groups.values()]
    const values = byColumn(wanted.map(({ key }) => key))
    const all = await fetchRows(assembly, { text: joinQuery(join), values })
    const rows = join.takesFirst
      ? all.filter((row, place) => row.at(-1) !== all[place - 1]?.at(-1))
      : all
    const assembled = await assembleRows(assembly, join.rows, rows)
    assembled.forEach((one, place) => wanted[Number(rows[place]?.at(-1)) - 1]?.related.push(one))
  }
  return (parent, assembled) => joinedValue(join, groupOf.get(parent) ?? [], assembled)
}

function joinedValue(
  { field, rows }: JoinedField,
  related: readonly Assembled[],
  parent: Assembled,
): unknown {
  const values = related.map(({ data, weight, misfit }) => {
    parent.weight += weight
    parent.misfit ??= misfit
    return field.embedded ? data : data[field.name]
  })
  const [only] = rows.fields
  const areLists = !field.embedded && only && 'slot' in only && !only.isElement
  if (field.arity === 'list') return areLists ? values.flatMap((list) => list ?? []) : values
  if (values.length === 0) return absent(field, `No row of ${rows.table.label} belongs to it`)
  if (values.length === 1) return values[0]
  throw new BadValue(
    `${formatCount(values.length, 'row')} belong to it, and the field ${field.path} holds one. Make it a list, or choose the first with orderBy.`,
  )
}

/** One text for a key. No text in Postgres holds the character that joins its parts. */
export function keyText(key: Key): string {
  return key.join('\0')
}

function weightOf(row: TextRow): number {
  let weight = 0
  for (const text of row) weight += VALUE_WEIGHT + (text?.length ?? 0)
  return weight
}
