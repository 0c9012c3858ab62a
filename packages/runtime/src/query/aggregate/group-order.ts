import { expectObject, invalid, isPlainObject } from '@es-schema/core'
import { expectDirection, type Direction } from '../order/direction.js'
import { addMetric, type Column } from './add-metric.js'
import { keyColumn, type GroupColumns, type ParsedGroupKey } from './group-keys.js'
import { SINGLE_VALUE_METRICS } from './metric.js'

export interface GroupSortKey extends Direction {
  readonly column: Column
}

export interface ParsedGroupOrder {
  /** All keys of `by`, in the order in which the server is to give the groups. */
  readonly keys: readonly (ParsedGroupKey & Direction)[]
  /** Set if a metric decides too. The server cannot sort all groups by one, so the client does. */
  readonly clientSort: readonly GroupSortKey[] | undefined
}

export function parseGroupOrder(columns: GroupColumns, orderBy: unknown): ParsedGroupOrder {
  const sortKeys = [orderBy ?? []].flat().flatMap((entry: unknown, position) => {
    const path = Array.isArray(orderBy) ? `orderBy[${position}]` : 'orderBy'
    return definedEntries(entry, path).flatMap(([name, value]) =>
      parseSortKeys(columns, name, value, `${path}.${name}`),
    )
  })
  const byKey = sortKeys.filter(({ column }) => column.source === 'keys')
  const named = byKey.flatMap(({ column }) => columns.keys[column.position] ?? [])
  const keys = [...new Set([...named, ...columns.keys])].map((key) => {
    const direction = byKey.find(({ column }) => column.position === key.position)
    return { ...key, sort: direction?.sort ?? 'asc', nulls: direction?.nulls ?? 'last' }
  })
  return { keys, clientSort: byKey.length === sortKeys.length ? undefined : sortKeys }
}

function parseSortKeys(
  columns: GroupColumns,
  name: string,
  input: unknown,
  path: string,
): GroupSortKey[] {
  const kind = SINGLE_VALUE_METRICS.find((each) => each === name)
  if (kind) {
    const byMetric = (field: string, direction: unknown, fieldPath: string) => ({
      column: addMetric(columns, kind, field, fieldPath),
      ...expectDirection(direction, fieldPath),
    })
    const isDirection =
      !isPlainObject(input) || ('sort' in input && !columns.model.fieldsByName.has('sort'))
    if (kind === '_count' && isDirection) return [byMetric('_all', input, path)]
    return definedEntries(input, path).map(([field, direction]) =>
      byMetric(field, direction, `${path}.${field}`),
    )
  }
  const column = keyColumn(columns, name)
  if (column) return [{ column, ...expectDirection(input, path) }]
  const choices = [...columns.keys.map(({ field }) => field.path), ...SINGLE_VALUE_METRICS].join(
    ', ',
  )
  throw invalid(path, `Groups are ordered by a field in \`by\` or by an aggregate: ${choices}.`)
}

function definedEntries(value: unknown, path: string): [string, unknown][] {
  return Object.entries(expectObject(value, path)).filter(([, each]) => each !== undefined)
}
