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
import type { ResolvedField } from '@es-schema/schema'
import type { ModelContext } from '../../execute/model-context.js'
import { expectDuration, expectPositive } from '../aggregate/interval.js'
import { expectFieldAt, NUMERIC, outsideLists } from '../field-at-path.js'
import { compileWhere, exactPath, expectDistance, type Query } from '../where/index.js'

/** Each of these nests the query one level deeper. */
const MAX_FIELD_BOOSTS = 4
/** What a row keeps of its score when it is very far or has no value, so that relevance still orders such rows. */
const DECAY_FLOOR = 1e-9

const POPULARITY = outsideLists(NUMERIC)
const DECAYING = outsideLists({
  needs: 'an indexed number, DateTime or GeoPoint',
  has: (field) =>
    NUMERIC.has(field) ||
    (field.type.name === 'DateTime' && field.aggregatable) ||
    field.operators.includes('near'),
})

/** Multiplies the scores of a query. */
export type Booster = (query: Query) => Query

export function parseBoosts(context: ModelContext, input: unknown): Booster | undefined {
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
  if (factors.length + sums.length === 0) return undefined
  return (query) =>
    sums.reduce(
      (inner, functions) => ({ function_score: { query: inner, functions, score_mode: 'sum' } }),
      factors.length > 0 ? { function_score: { query, functions: factors } } : query,
    )
}

function filterBoost(context: ModelContext, entry: unknown, path: string): Query {
  const { where, by } = expectKeys(entry, path, ['where', 'by', 'field'])
  if (where === undefined) throw invalid(path, 'A boost needs `where` and `by`, or a `field`.')
  return {
    filter: compileWhere(context, where, { path: `${path}.where` }).query,
    weight: expectPositive(by, `${path}.by`),
  }
}

/** 1 + by × log10(1 + value). The filter keeps a negative value from failing the search. */
function popularity({ model }: ModelContext, entry: unknown, path: string): Query[] {
  const args = expectKeys(entry, path, ['field', 'by'])
  const field = exactPath(expectFieldAt(model, args.field, `${path}.field`, POPULARITY))
  return [
    { weight: 1 },
    {
      filter: { range: { [field]: { gt: 0 } } },
      field_value_factor: { field, modifier: 'log1p' },
      weight: optional(args.by, `${path}.by`, expectPositive) ?? 1,
    },
  ]
}

/** Halves at each `scale` from the origin. Without the filter, a row with no value would keep all. */
function decay({ model }: ModelContext, entry: unknown, path: string): Query[] {
  const args = expectKeys(entry, path, ['field', 'origin', 'scale'])
  const field = expectFieldAt(model, args.field, `${path}.field`, DECAYING)
  const name = exactPath(field)
  return [
    { weight: DECAY_FLOOR },
    { filter: { exists: { field: name } }, exp: { [name]: curveOf(field, args, path) } },
  ]
}

function curveOf(
  field: ResolvedField,
  { origin, scale }: { origin?: unknown; scale?: unknown },
  path: string,
) {
  const [originPath, scalePath] = [`${path}.origin`, `${path}.scale`]
  if (field.type.name === 'GeoPoint')
    return { origin: expectGeoPoint(origin, originPath), scale: expectDistance(scale, scalePath) }
  if (field.type.name === 'DateTime') {
    // The server reads the origin in the field's own format.
    const instant = nowFor(field, expectInstant(origin, originPath))
    return {
      origin: encodeValue(field, instant, originPath),
      scale: expectDuration(scale, scalePath),
    }
  }
  return {
    origin: typeof origin === 'bigint' ? origin : expectNumber(origin, originPath),
    scale: expectPositive(scale, scalePath),
  }
}
