import { groupBy, inspectGroupBy } from '../../execute/aggregate/group-by.js'
import type { Inspector, ModelMethod } from '../../execute/model-context.js'
import { aggregate, inspectAggregate } from './aggregate.js'

export const AGGREGATE_METHODS: Record<string, ModelMethod> = { aggregate, groupBy }
export const AGGREGATE_INSPECTORS: Record<string, Inspector> = {
  aggregate: inspectAggregate,
  groupBy: inspectGroupBy,
}
