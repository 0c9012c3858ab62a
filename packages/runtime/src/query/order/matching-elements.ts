import { conditionsAlong, type Tick } from '../elements/element-filter.js'
import type { Condition } from '../where/condition.js'
import type { Order } from './order.js'

/** The order, with each list giving its lowest or highest value among the elements that match. */
export function byMatchingElements(order: Order, where: Condition, ticks: readonly Tick[]): Order {
  return order.map((key) => {
    if (!('list' in key) || !key.list) return key
    const conditions = conditionsAlong(where, ticks, key.list.steps).slice(1)
    return { ...key, list: { ...key.list, conditions } }
  })
}
