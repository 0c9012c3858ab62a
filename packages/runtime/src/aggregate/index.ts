import type { Inspector, ModelMethod } from '../client/model-context.js'
import { aggregate, inspectAggregate } from './aggregate.js'
import { groupBy, inspectGroupBy } from './group-by.js'

export const AGGREGATE_METHODS: Record<string, ModelMethod> = { aggregate, groupBy }
export const AGGREGATE_INSPECTORS: Record<string, Inspector> = {
  aggregate: inspectAggregate,
  groupBy: inspectGroupBy,
}
