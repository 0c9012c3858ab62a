import { expectBoolean, expectKeys, expectObject, invalid, optional } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import type { Metric } from '../aggregate/metric.js'
import type { Tick } from '../elements/element-filter.js'
import { stepsTo, type ListKey, type ListStep } from '../elements/list-steps.js'
import { expectFieldAt, GROUPABLE, type FieldKind } from '../field-at-path.js'
import type { QueryContext } from '../query-context.js'
import { equalsAny } from '../where/equality.js'
import { intervalBuckets, rangeBuckets, termBuckets, type FacetBuckets } from './facet-buckets.js'
import { selectedBounds, statsMetrics } from './facet-stats.js'

export interface ParsedFacet {
  /** In the result: the field's path, and after that the key, for a key/value list. */
  readonly name: string
  readonly field: ResolvedField
  readonly steps: readonly ListStep[]
  /** Undefined where only `stats` are wanted. */
  readonly buckets: FacetBuckets | undefined
  readonly stats: readonly Metric[] | undefined
  readonly tick: Tick | undefined
}

export function parseFacets(context: QueryContext, input: unknown): ParsedFacet[] {
  if (input === undefined) return []
  return chosen(input, 'facets').flatMap(([name, args]) => {
    const path = `facets.${name}`
    const field = expectFieldAt(context.model, name, path, GROUPABLE)
    const isKeyed = args.by !== undefined || args.keys !== undefined
    return isKeyed
      ? keyedFacets(context, field, args, path)
      : parseFacet(context, field, args, path)
  })
}

export function ticksOf(facets: readonly ParsedFacet[]): Tick[] {
  return facets.flatMap(({ tick }) => tick ?? [])
}

/** The entries that are switched on, each with its options. */
function chosen(input: unknown, path: string): [string, Record<string, unknown>][] {
  return Object.entries(expectObject(input, path))
    .filter(([, choice]) => choice !== undefined && choice !== false)
    .map(([name, choice]) => [name, choice === true ? {} : expectObject(choice, `${path}.${name}`)])
}

function keyedFacets(context: QueryContext, field: ResolvedField, input: unknown, path: string) {
  const { by, keys } = expectKeys(input, path, ['by', 'keys'], 'option of a facet by key')
  const keyField = expectFieldAt(context.model, by, `${path}.by`, keysBeside(field))
  return chosen(keys, `${path}.keys`).map(([name, args]) => {
    const at = `${path}.keys.${name}`
    if (args.by !== undefined || args.keys !== undefined)
      throw invalid(at, 'The facet of one key cannot have keys of its own.')
    const isNumber = keyField.traits.number === 'whole' && /^-?\d{1,15}$/.test(name)
    const condition = equalsAny(keyField, [isNumber ? Number(name) : name], () => at, false)
    return parseFacet(context, field, args, at, { field: keyField, name, condition })
  })
}

function keysBeside(value: ResolvedField): FieldKind {
  return {
    needs: `another text, enum or whole number in the nested list of objects that holds \`${value.path}\``,
    has: (key) =>
      key !== value &&
      key.groupable &&
      key.nestedPath !== undefined &&
      value.path.startsWith(key.path.slice(0, -key.name.length)) &&
      (key.traits.kind === 'text' || key.traits.kind === 'enum' || key.traits.number === 'whole'),
  }
}

function parseFacet(
  context: QueryContext,
  field: ResolvedField,
  args: Record<string, unknown>,
  path: string,
  key?: ListKey,
): ParsedFacet {
  const hasStats = optional(args.stats, `${path}.stats`, expectBoolean)
  const stats = hasStats ? statsMetrics(field, `${path}.stats`) : undefined
  const { buckets, condition } =
    hasStats && args.ranges === undefined
      ? parseSlider(context, field, args, path)
      : parseBuckets(context, field, args, path)
  const steps = stepsTo(context.model, field, key)
  const name = key ? `${field.path}.${key.name}` : field.path
  return { name, field, steps, buckets, stats, tick: condition && { steps, condition } }
}

function parseBuckets(
  context: QueryContext,
  field: ResolvedField,
  args: Record<string, unknown>,
  path: string,
) {
  const bucketsOf =
    args.ranges !== undefined
      ? rangeBuckets
      : args.interval !== undefined
        ? intervalBuckets
        : termBuckets
  const buckets = bucketsOf(context, field, args, path)
  return { buckets, condition: buckets.selected }
}

/** A slider's `selected` is its two ends. An `interval` gives the histogram that stands behind it. */
function parseSlider(
  context: QueryContext,
  field: ResolvedField,
  { selected, ...args }: Record<string, unknown>,
  path: string,
) {
  const condition = selectedBounds(field, selected, `${path}.selected`)
  if (args.interval !== undefined)
    return { buckets: intervalBuckets(context, field, args, path), condition }
  expectKeys(args, path, ['stats', 'selected', 'ranges', 'interval'], 'option beside `stats`')
  return { buckets: undefined, condition }
}
