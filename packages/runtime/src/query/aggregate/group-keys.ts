import { expectKeys, invalid, isPlainObject } from '@es-schema/core'
import { allFields, type ResolvedField, type ResolvedModel } from '@es-schema/schema'
import { expectFieldAt, GROUPABLE, outsideLists } from '../field-at-path.js'
import type { Column, MetricList } from './add-metric.js'
import { byValue, type Bucketing } from './bucketing.js'
import { parseInterval } from './interval.js'

/** One entry of `by`. */
export interface ParsedGroupKey {
  readonly field: ResolvedField
  readonly bucketing: Bucketing
  /** Its position in `by`, and in a group's `keys`. */
  readonly position: number
}

const KEY_FIELD = outsideLists(GROUPABLE)

export function parseGroupKeys(model: ResolvedModel, by: unknown): ParsedGroupKey[] {
  const entries: unknown[] = [by ?? []].flat()
  if (entries.length === 0)
    throw invalid('by', 'Name at least one field. For figures over all rows, use `aggregate`.')
  const keys = entries.map((entry, position) => ({
    ...parseKey(model, entry, Array.isArray(by) ? `by[${position}]` : 'by'),
    position,
  }))
  const repeated = keys.find((key) => keys.find(({ field }) => field === key.field) !== key)
  if (repeated)
    throw invalid(`by[${repeated.position}]`, `${repeated.field.path} is in \`by\` twice.`)
  return keys
}

function parseKey(
  model: ResolvedModel,
  entry: unknown,
  path: string,
): Omit<ParsedGroupKey, 'position'> {
  if (isPlainObject(entry)) {
    const args = expectKeys(entry, path, ['field', 'interval', 'timeZone'])
    const field = expectFieldAt(model, args.field, `${path}.field`, KEY_FIELD)
    const indexed = asIndexed(model, field)
    // OpenSearch would count a row once for each of its dates in an interval.
    if (indexed.arity === 'list' && field.traits.kind === 'date')
      throw invalid(path, 'A list of dates cannot be grouped by interval. A facet can count it.')
    return { field, bucketing: parseInterval(indexed, args, path) }
  }
  const field = expectFieldAt(model, entry, path, KEY_FIELD)
  return { field, bucketing: byValue(asIndexed(model, field)) }
}

/** Within a list of objects that is not `nested`, the index holds one list of all their values. */
function asIndexed(model: ResolvedModel, field: ResolvedField): ResolvedField {
  const isInList = allFields(model).some(
    ({ arity, path }) => arity === 'list' && field.path.startsWith(`${path}.`),
  )
  return isInList ? { ...field, arity: 'list' } : field
}

/** What `having` and `orderBy` can refer to. */
export interface GroupColumns extends MetricList {
  readonly keys: readonly ParsedGroupKey[]
}

/** The column of a field that is in `by`. */
export function keyColumn({ keys }: GroupColumns, name: string): Column | undefined {
  const key = keys.find(({ field }) => field.path === name)
  return key && { source: 'keys', position: key.position, field: key.field }
}
