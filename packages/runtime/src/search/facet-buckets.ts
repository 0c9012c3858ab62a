import { flattenSettings, type ResolvedField, type ResolvedModel } from '@es-schema/schema'
import type { Aggregation, AggregationAnswer } from '../aggregate/aggregation-answer.js'
import { bucketValue } from '../aggregate/bucket-value.js'
import { NUMERIC } from '../aggregate/field-at-path.js'
import { parseInterval } from '../aggregate/interval.js'
import type { ModelContext } from '../client/model-context.js'
import { encodeValue, expectInstant, memoize } from '../codec/index.js'
import { expectInteger, expectKeys, expectList, invalid, optional } from '../errors/index.js'
import { clause, or, type Condition } from '../filter/condition.js'
import { equalsAny } from '../filter/equality.js'
import { exactPath } from '../filter/index.js'
import { inRange } from '../filter/range.js'
import { renderCondition } from '../filter/render-condition.js'

const DEFAULT_TAKE = 10
const MAX_TAKE = 10_000
const MAX_RANGES = 200
/** Counts are exact as long as no shard has more different values among the matching rows. */
const VALUES_PER_SHARD = 10_000
/** The server's usual limit. OpenSearch allocates this many slots at once, so it must not be huge. */
const MAX_INTERVALS = 65_535

/** How one facet divides the rows. */
export interface FacetBuckets {
  readonly aggregation: Aggregation
  readonly selected?: Condition | undefined
  /** Every bucket is wanted, and not just the largest. */
  readonly isWhole?: boolean
  keyOf(bucket: AggregationAnswer, position: number): unknown
}

type BucketParser = (
  context: ModelContext,
  field: ResolvedField,
  given: unknown,
  path: string,
) => FacetBuckets

export const termBuckets: BucketParser = (context, field, given, path) => {
  const args = expectKeys(given, path, ['take', 'selected', 'ranges', 'interval'])
  const selected = optional(args.selected, `${path}.selected`, expectList) ?? []
  const terms = {
    field: exactPath(field),
    size: expectInteger(args.take ?? DEFAULT_TAKE, `${path}.take`, 1, MAX_TAKE),
    ...((!context.isSingleIndex || hasSeveralShards(context.model)) && {
      shard_size: VALUES_PER_SHARD,
    }),
    ...(field.nestedPath !== undefined && { order: [{ inner: 'desc' }, { _key: 'asc' }] }),
  }
  const pathOf = (at: number) => `${path}.selected[${at}]`
  return {
    aggregation: { terms },
    selected: selected.length > 0 ? equalsAny(field, selected, pathOf, false) : undefined,
    keyOf: ({ key = null }) => bucketValue(field, key, context.index),
  }
}

export const intervalBuckets: BucketParser = ({ index }, field, given, path) => {
  const args = expectKeys(given, path, ['interval', 'timeZone'], 'option of an interval facet')
  const { type, settings } = parseInterval(field, args, path)
  const all = type === 'terms' && {
    size: MAX_INTERVALS,
    shard_size: MAX_INTERVALS,
    order: { _key: 'asc' },
  }
  return {
    aggregation: { [type]: { ...settings, min_doc_count: 1, ...all } },
    isWhole: true,
    keyOf: ({ key = null }) => bucketValue(field, key, index),
  }
}

/** Filters, since a `range` aggregation rounds large longs and reorders its ranges. */
export const rangeBuckets: BucketParser = (_context, field, given, path) => {
  const args = expectKeys(given, path, ['ranges', 'selected'], 'option of a range facet')
  if (!NUMERIC.has(field) && field.type.name !== 'DateTime')
    throw invalid(`${path}.ranges`, `Only numbers and dates have ranges, not ${field.path}.`)
  const ranges = parseRanges(field, args.ranges, `${path}.ranges`)
  if (ranges.length === 0) throw invalid(`${path}.ranges`, 'Give at least one range.')
  const selected = parseRanges(field, args.selected ?? [], `${path}.selected`)
  const filters = ranges.map(({ condition }) =>
    renderCondition(condition, { path, ignoreUnmapped: false }),
  )
  return {
    aggregation: { filters: { filters } },
    selected: selected.length > 0 ? or(selected.map(({ condition }) => condition)) : undefined,
    keyOf: (_bucket, position) => ranges[position]?.value,
  }
}

function parseRanges(field: ResolvedField, given: unknown, path: string) {
  const list = expectList(given, path)
  if (list.length > MAX_RANGES) throw invalid(path, `A facet may have ${MAX_RANGES} ranges.`)
  return list.map((entry, at) => {
    const bounds = expectKeys(entry, `${path}[${at}]`, ['from', 'to'], 'end of a range')
    const [from, to] = (['from', 'to'] as const).map((end) =>
      optional(bounds[end], `${path}[${at}].${end}`, (value, place) =>
        boundOf(field, value, place),
      ),
    )
    return {
      value: { ...(from !== undefined && { from }), ...(to !== undefined && { to }) },
      condition:
        (from ?? to) === undefined
          ? clause({ exists: { field: exactPath(field) } })
          : inRange(field, { gte: from, lt: to }, `${path}[${at}]`),
    }
  })
}

/** Checked, and in the type that rows have. */
function boundOf(field: ResolvedField, value: unknown, path: string): unknown {
  if (field.type.name === 'DateTime') return new Date(expectInstant(value, path))
  return bucketValue(field, encodeValue(field, value, path), '')
}

const hasSeveralShards = memoize(
  ({ declared }: ResolvedModel) =>
    Number(flattenSettings(declared.settings ?? {}).number_of_shards ?? 1) > 1,
)
