import type { Column } from '../../query/aggregate/add-metric.js'
import { comparable, compareValues, type Comparable } from '../../query/aggregate/compare-values.js'
import type { GroupCondition } from '../../query/aggregate/comparison.js'
import type { GroupSortKey } from '../../query/aggregate/group-order.js'
import type { Direction } from '../../query/order/direction.js'
import { PASSES_BOUND } from '../../query/where/range.js'

/** One group, decoded: the values of its `by` fields and of its metrics. */
export type Group = Readonly<Record<Column['source'], readonly unknown[]>>

export function meetsCondition(group: Group, condition: GroupCondition): boolean {
  switch (condition.kind) {
    case 'and':
      return condition.parts.every((part) => meetsCondition(group, part))
    case 'or':
      return condition.parts.some((part) => meetsCondition(group, part))
    case 'not':
      return !meetsCondition(group, condition.part)
    case 'in':
      return condition.values.has(valueIn(group, condition.column))
    case 'lt':
    case 'lte':
    case 'gt':
    case 'gte': {
      const value = valueIn(group, condition.column)
      if (value === null) return false
      const order = compareValues(value, condition.bound)
      return PASSES_BOUND[condition.kind](order)
    }
  }
}

/** Groups that tie keep their order. */
export function sortGroups(groups: readonly Group[], sortKeys: readonly GroupSortKey[]): Group[] {
  return groups
    .map((group) => ({ group, values: sortKeys.map(({ column }) => valueIn(group, column)) }))
    .sort((a, b) => {
      for (const [position, key] of sortKeys.entries()) {
        const order = compareBy(key, a.values[position] ?? null, b.values[position] ?? null)
        if (order !== 0) return order
      }
      return 0
    })
    .map(({ group }) => group)
}

function valueIn(group: Group, { source, position, field }: Column): Comparable | null {
  return comparable(field, group[source][position])
}

function compareBy({ sort, nulls }: Direction, a: Comparable | null, b: Comparable | null): number {
  if (a !== null && b !== null) return sort === 'asc' ? compareValues(a, b) : compareValues(b, a)
  return (Number(a === null) - Number(b === null)) * (nulls === 'last' ? 1 : -1)
}
