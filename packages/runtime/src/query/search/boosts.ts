import {
  encodeValue,
  expectGeoPoint,
  expectInstant,
  expectKeys,
  expectList,
  expectNumber,
  expectObject,
  invalid,
  nowFor,
  optional,
} from '@es-schema/core'
import { scaleOf, type ResolvedField } from '@es-schema/schema'
import {
  expectDecimalWidth,
  expectDuration,
  expectPositive,
  millisecondsOf,
} from '../aggregate/interval.js'
import { expectFieldAt, NUMERIC, outsideLists } from '../field-at-path.js'
import type { QueryContext } from '../query-context.js'
import type { Query } from '../where/condition.js'
import { exactPath } from '../where/exact-path.js'
import { expectDistance } from '../where/geo-filter.js'
import { compileWhere, parseWhere } from '../where/parse-where.js'

/** Each of these nests the query one level deeper. */
const MAX_FIELD_BOOSTS = 4
/** What a row keeps of its score when it is very far or has no value, so that relevance still orders such rows. */
const DECAY_FLOOR = 1e-9
const NANOS_DECAY = `double nearest = Double.POSITIVE_INFINITY;
for (def date : doc[params.field]) {
  nearest = Math.min(nearest, Math.abs((double) date.toInstant().toEpochMilli() - params.origin));
}
return Math.pow(0.5, nearest / params.scale);`

const POPULARITY = outsideLists(NUMERIC)
const DECAYING = outsideLists({
  needs: 'an indexed number, DateTime or GeoPoint',
  has: (field) => field.computable || field.operators.includes('near'),
})

/** The functions of `function_score` queries, which multiply a row's score. */
export interface Boosts {
  /** Each is a factor by itself. */
  readonly factors: readonly Query[]
  /** The functions of each list add up to one factor. */
  readonly sums: readonly (readonly Query[])[]
}

export function parseBoosts(context: QueryContext, input: unknown): Boosts | undefined {
  const factors: Query[] = []
  const sums: Query[][] = []
  for (const [position, entry] of (optional(input, 'boost', expectList) ?? []).entries()) {
    const path = `boost[${position}]`
    const { field, origin, scale } = expectObject(entry, path)
    if (field === undefined) factors.push(filterBoost(context, entry, path))
    else if (origin === undefined && scale === undefined)
      sums.push(popularity(context, entry, path))
    else sums.push(decay(context, entry, path))
  }
  if (sums.length > MAX_FIELD_BOOSTS)
    throw invalid('boost', `At most ${MAX_FIELD_BOOSTS} entries may have a \`field\`.`)
  return factors.length + sums.length === 0 ? undefined : { factors, sums }
}

export function boosted(query: Query, { factors, sums }: Boosts): Query {
  return sums.reduce<Query>(
    (inner, functions) => ({ function_score: { query: inner, functions, score_mode: 'sum' } }),
    factors.length > 0 ? { function_score: { query, functions: factors } } : query,
  )
}

function filterBoost(context: QueryContext, entry: unknown, path: string): Query {
  const { where, by } = expectKeys(entry, path, ['where', 'by', 'field'])
  if (where === undefined) throw invalid(path, 'A boost needs `where` and `by`, or a `field`.')
  const wherePath = `${path}.where`
  return {
    filter: compileWhere(context, parseWhere(context, where, { path: wherePath }), wherePath),
    weight: expectPositive(by, `${path}.by`),
  }
}

/** 1 + by × log10(1 + value). The filter keeps a negative value from failing the search. */
function popularity({ model }: QueryContext, entry: unknown, path: string): Query[] {
  const args = expectKeys(entry, path, ['field', 'by'])
  const popular = expectFieldAt(model, args.field, `${path}.field`, POPULARITY)
  const [field, scale] = [exactPath(popular), scaleOf(popular)]
  return [
    { weight: 1 },
    {
      filter: { range: { [field]: { gt: 0 } } },
      field_value_factor: { field, modifier: 'log1p', ...(scale > 0 && { factor: 10 ** -scale }) },
      weight: optional(args.by, `${path}.by`, expectPositive) ?? 1,
    },
  ]
}

/** Halves at each `scale` from the origin. Without the filter, a row with no value would keep all. */
function decay({ model }: QueryContext, entry: unknown, path: string): Query[] {
  const args = expectKeys(entry, path, ['field', 'origin', 'scale'])
  const field = expectFieldAt(model, args.field, `${path}.field`, DECAYING)
  const name = exactPath(field)
  const curve =
    field.mapping.type === 'date_nanos'
      ? { script_score: { script: nanosDecay(name, args, path) } }
      : { exp: { [name]: curveOf(field, args, path) } }
  return [{ weight: DECAY_FLOOR }, { filter: { exists: { field: name } }, ...curve }]
}

/** The server's own curve would compare the origin in nanoseconds with values in milliseconds. */
function nanosDecay(field: string, args: { origin?: unknown; scale?: unknown }, path: string) {
  const origin = expectInstant(args.origin, `${path}.origin`)
  const scale = millisecondsOf(expectDuration(args.scale, `${path}.scale`))
  return { source: NANOS_DECAY, params: { field, origin, scale } }
}

function curveOf(
  field: ResolvedField,
  { origin, scale }: { origin?: unknown; scale?: unknown },
  path: string,
) {
  const [originPath, scalePath] = [`${path}.origin`, `${path}.scale`]
  if (field.traits.kind === 'geoPoint')
    return { origin: expectGeoPoint(origin, originPath), scale: expectDistance(scale, scalePath) }
  if (field.traits.kind === 'date') {
    // The server reads the origin in the field's own format.
    const instant = nowFor(field, expectInstant(origin, originPath))
    return {
      origin: encodeValue(field, instant, originPath),
      scale: expectDuration(scale, scalePath),
    }
  }
  if (field.traits.number === 'decimal') {
    return {
      origin: encodeValue(field, origin, originPath),
      scale: expectDecimalWidth(scale, scalePath, field),
    }
  }
  return {
    origin: typeof origin === 'bigint' ? origin : expectNumber(origin, originPath),
    scale: expectPositive(scale, scalePath),
  }
}
