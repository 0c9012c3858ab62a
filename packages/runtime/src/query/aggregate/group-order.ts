import { expectObject, invalid, isPlainObject } from '@es-schema/core'
import { expectDirection, type Direction } from '../order/order.js'
import { comparable, compareValues, type Comparable } from './compare-values.js'
import type { Group, GroupKey } from './group-keys.js'
import type { GroupColumns } from './having.js'
import { SINGLE_VALUE_METRICS, valueField } from './metric.js'

interface Term extends Direction {
  /** Set if the term is a key of the group, and not a figure. */
  readonly key?: GroupKey
  readonly valueIn: (group: Group) => Comparable | null
}

export interface GroupOrder {
  /** All keys, in the order in which the server is to give the groups. */
  readonly keys: readonly (GroupKey & Direction)[]
  /** Set if a figure decides too, which the server cannot sort all groups by. Ties keep their order. */
  readonly sort: ((groups: readonly Group[]) => Group[]) | undefined
}

export function parseGroupOrder(scope: GroupColumns, orderBy: unknown): GroupOrder {
  const terms = [orderBy ?? []].flat().flatMap((entry: unknown, position) => {
    const path = Array.isArray(orderBy) ? `orderBy[${position}]` : 'orderBy'
    return definedEntries(entry, path).flatMap(([name, value]) =>
      termsOf(scope, name, value, `${path}.${name}`),
    )
  })
  const keys = [...new Set([...terms.flatMap(({ key }) => key ?? []), ...scope.keys])].map(
    (key) => {
      const { sort = 'asc', nulls = 'last' } = terms.find((term) => term.key === key) ?? {}
      return { ...key, sort, nulls }
    },
  )
  const byKeysAlone = terms.every(({ key }) => key !== undefined)
  return { keys, sort: byKeysAlone ? undefined : (groups) => sorted(groups, terms) }
}

function termsOf(
  { model, keys, metrics }: GroupColumns,
  name: string,
  input: unknown,
  path: string,
): Term[] {
  const kind = SINGLE_VALUE_METRICS.find((each) => each === name)
  if (kind) {
    const figureTerm = (field: string, direction: unknown, place: string): Term => {
      const metric = metrics.add(kind, field, place)
      const valueIn = (group: Group) => comparable(valueField(metric), group.figures[metric.at])
      return { valueIn, ...expectDirection(direction, place) }
    }
    const isDirection =
      !isPlainObject(input) || ('sort' in input && !model.fieldsByName.has('sort'))
    if (kind === '_count' && isDirection) return [figureTerm('_all', input, path)]
    return definedEntries(input, path).map(([field, direction]) =>
      figureTerm(field, direction, `${path}.${field}`),
    )
  }
  const key = keys.find(({ field }) => field.path === name)
  if (!key) {
    const choices = [...keys.map(({ field }) => field.path), ...SINGLE_VALUE_METRICS].join(', ')
    throw invalid(path, `Groups are ordered by a field in \`by\` or by an aggregate: ${choices}.`)
  }
  const valueIn = (group: Group) => comparable(key.field, group.keys[key.at])
  return [{ key, valueIn, ...expectDirection(input, path) }]
}

function definedEntries(value: unknown, path: string): [string, unknown][] {
  return Object.entries(expectObject(value, path)).filter(([, each]) => each !== undefined)
}

function sorted(groups: readonly Group[], terms: readonly Term[]): Group[] {
  return groups
    .map((group) => ({ group, values: terms.map((term) => term.valueIn(group)) }))
    .sort((a, b) => {
      for (const [position, term] of terms.entries()) {
        const order = compareBy(term, a.values[position] ?? null, b.values[position] ?? null)
        if (order !== 0) return order
      }
      return 0
    })
    .map(({ group }) => group)
}

function compareBy({ sort, nulls }: Direction, a: Comparable | null, b: Comparable | null): number {
  if (a !== null && b !== null) return sort === 'asc' ? compareValues(a, b) : compareValues(b, a)
  return (Number(a === null) - Number(b === null)) * (nulls === 'last' ? 1 : -1)
}
