import {
  encodeValue,
  expectInstant,
  expectInteger,
  expectKeys,
  expectList,
  invalid,
  memoize,
  optional,
} from '@es-schema/core'
import { flattenSettings, type ResolvedField, type ResolvedModel } from '@es-schema/schema'
import type { Aggregation } from '../aggregate/aggregation.js'
import { bucketValue } from '../aggregate/bucket-value.js'
import { parseInterval } from '../aggregate/interval.js'
import { missingOption } from '../missing-value.js'
import type { QueryContext } from '../query-context.js'
import { compileCondition } from '../where/compile-condition.js'
import { clause, or, type Condition } from '../where/condition.js'
import { orDefault } from '../where/constant-default.js'
import { equalsAny } from '../where/equality.js'
import { exactPath } from '../where/exact-path.js'
import { inRange } from '../where/range.js'
import { parseValueSearch, type ValueSearch } from './facet-search.js'

const DEFAULT_TAKE = 10
const MAX_TAKE = 10_000
const MAX_RANGES = 200
/** Counts are exact as long as no shard has more different values among the matching rows. */
const VALUES_PER_SHARD = 10_000
/** The server's usual limit. OpenSearch allocates this many slots at once, so it must not be huge. */
const MAX_INTERVALS = 65_535
/** The options that make another kind of facet. An error for a misspelt one can then name it. */
const OTHER_KINDS = ['ranges', 'interval', 'stats', 'by', 'keys'] as const

/** How one facet divides the rows. */
export interface FacetBuckets {
  readonly aggregation: Aggregation
  readonly selected?: Condition | undefined
  /** Every bucket is wanted, and not just the largest. */
  readonly isWhole?: boolean
  /** For a range facet, the `value` of each bucket. Other buckets have a key that says it. */
  readonly ranges?: readonly unknown[]
  /** The ticked values and a bucket for each, since they may not be among the largest. */
  readonly ticked?: { readonly values: readonly unknown[]; readonly aggregation: Aggregation }
  readonly search?: ValueSearch & { readonly take: number }
}

type BucketParser = (
  context: QueryContext,
  field: ResolvedField,
  input: unknown,
  path: string,
) => FacetBuckets

export const termBuckets: BucketParser = (context, field, input, path) => {
  const args = expectKeys(input, path, ['take', 'selected', 'search', ...OTHER_KINDS])
  const take = expectInteger(args.take ?? DEFAULT_TAKE, `${path}.take`, 1, MAX_TAKE)
  const search = optional(args.search, `${path}.search`, (text, at) =>
    parseValueSearch(field, text, at),
  )
  const terms = {
    field: exactPath(field),
    ...missingOption(field),
    ...(search && { include: search.include }),
    size: search?.recheck === undefined ? take : MAX_TAKE,
    ...((!context.isSingleIndex || hasSeveralShards(context.model)) && {
      shard_size: VALUES_PER_SHARD,
    }),
    ...(field.nestedPath !== undefined && { order: [{ inner: 'desc' }, { _key: 'asc' }] }),
  }
  const selected = optional(args.selected, `${path}.selected`, expectList) ?? []
  return {
    aggregation: { terms },
    ...(search && { search: { ...search, take } }),
    ...(selected.length > 0 && tickedValues(field, selected, `${path}.selected`)),
  }
}

function tickedValues(field: ResolvedField, values: readonly unknown[], path: string) {
  const selected = equalsAny(field, values, (position) => `${path}[${position}]`, false)
  const conditions = values.map((value) => equalsAny(field, [value], () => path, false))
  const ticked = {
    values: values.map((value) => rowValue(field, value, path)),
    aggregation: bucketFor(conditions, path),
  }
  return { selected, ticked }
}

function bucketFor(conditions: readonly Condition[], path: string): Aggregation {
  const filters = conditions.map((each) => compileCondition(each, { path, ignoreUnmapped: false }))
  return { filters: { filters } }
}

export const intervalBuckets: BucketParser = (_context, field, input, path) => {
  const args = expectKeys(
    input,
    path,
    ['interval', 'timeZone', 'stats'],
    'option of an interval facet',
  )
  const { type, settings } = parseInterval(field, args, path)
  const all = type === 'terms' && {
    size: MAX_INTERVALS,
    shard_size: MAX_INTERVALS,
    order: { _key: 'asc' },
  }
  return {
    aggregation: {
      [type]: {
        ...settings,
        ...('field' in settings && missingOption(field)),
        min_doc_count: 1,
        ...all,
      },
    },
    isWhole: true,
  }
}

/** Filters, since a `range` aggregation rounds large longs and reorders its ranges. */
export const rangeBuckets: BucketParser = (_context, field, input, path) => {
  const args = expectKeys(input, path, ['ranges', 'selected', 'stats'], 'option of a range facet')
  if (!field.computable && !(field.traits.kind === 'date' && field.operators.includes('lt')))
    throw invalid(`${path}.ranges`, `Only numbers and dates have ranges, not ${field.path}.`)
  const ranges = parseRanges(field, args.ranges, `${path}.ranges`)
  if (ranges.length === 0) throw invalid(`${path}.ranges`, 'Give at least one range.')
  const selected = parseRanges(field, args.selected ?? [], `${path}.selected`)
  return {
    aggregation: bucketFor(
      ranges.map(({ condition }) => condition),
      path,
    ),
    selected: selected.length > 0 ? or(selected.map(({ condition }) => condition)) : undefined,
    ranges: ranges.map(({ value }) => value),
  }
}

function parseRanges(field: ResolvedField, input: unknown, path: string) {
  const list = expectList(input, path)
  if (list.length > MAX_RANGES) throw invalid(path, `A facet may have ${MAX_RANGES} ranges.`)
  return list.map((entry, position) => {
    const bounds = expectKeys(entry, `${path}[${position}]`, ['from', 'to'], 'end of a range')
    const [from, to] = (['from', 'to'] as const).map((end) =>
      optional(bounds[end], `${path}[${position}].${end}`, (value, boundPath) =>
        rowValue(field, value, boundPath),
      ),
    )
    return {
      value: { ...(from !== undefined && { from }), ...(to !== undefined && { to }) },
      condition:
        (from ?? to) === undefined
          ? orDefault(field, clause({ exists: { field: exactPath(field) } }), () => true)
          : inRange(field, { gte: from, lt: to }, `${path}[${position}]`),
    }
  })
}

/** Checked, and in the type that rows have. */
export function rowValue(field: ResolvedField, value: unknown, path: string): unknown {
  if (field.traits.kind === 'date') return new Date(expectInstant(value, path))
  return bucketValue(field, encodeValue(field, value, path), '')
}

const hasSeveralShards = memoize(
  ({ declared }: ResolvedModel) =>
    Number(flattenSettings(declared.settings ?? {}).number_of_shards ?? 1) > 1,
)
