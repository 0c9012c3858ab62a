import { dateSyntaxes } from '@es-schema/core'
import {
  DEFAULT_DATE_FORMAT,
  hasKeywordLimit,
  integerRangeAsText,
  largestFloat,
  mappedScale,
  mappingType,
  scaleOf,
  traitsByName,
  vectorRules,
  type NumberKind,
  type ResolvedField,
  type TypeTraits,
} from '@es-schema/schema'
import { kindOf, shapeOf, type FieldShape } from '../state/definition.js'
import { decimalAsText } from './decimals-as-text.js'
import type { EarlierField } from './earlier-field.js'
import { typeOf } from './mapping-tree.js'
import type { Conversion } from './value-rule.js'

const NUMBER_CONVERSIONS: Record<NumberKind, (field: ResolvedField) => Conversion> = {
  whole: (field) => ({ to: 'integer', ...integerRangeAsText(field) }),
  decimal: (field) => ({ to: 'decimal', ...integerRangeAsText(field), scale: scaleOf(field) }),
  floating: (field) => ({ to: 'float', max: largestFloat(field) }),
}

/** Whether each kind of number can take over an Int's stored values, if its mapping is wide enough. */
const TAKES_INTS: Record<NumberKind, boolean> = { whole: true, floating: true, decimal: false }

/**
 * How a field's stored values convert to its new type. Undefined when they are all valid as they
 * are.
 */
export function conversionOf(before: EarlierField, field: ResolvedField): Conversion | undefined {
  const earlierScale = earlierScaleOf(before, field)
  if (earlierScale === undefined) return plainConversion(before, field)
  if (earlierScale === mappedScale(field.mapping)) return undefined
  const conversion = conversionTo(field, true)
  return conversion ? { ...conversion, earlierScale } : decimalAsText(earlierScale)
}

/**
 * The scale of the stored values, if they are minor units. A long whose mapping was given a scale by
 * hand counts too, which is how a field of cents becomes a Decimal without being multiplied.
 */
function earlierScaleOf({ shape, node }: EarlierField, field: ResolvedField): number | undefined {
  const isMarked = node && field.traits.number === 'decimal'
  return shape.scale ?? (isMarked ? mappedScale(node.params) : undefined)
}

function plainConversion(before: EarlierField, field: ResolvedField): Conversion | undefined {
  if (field.enum) return enumConversion(before.shape.values, field.enum.values)
  if (!isRetyped(before, field) || isWidened(before, field)) return undefined
  const dates =
    kindOf(before.shape) === 'date' && dateSyntaxes(formatOf(before.node?.params.format))
  const conversion = conversionTo(field, kindOf(before.shape) === 'number')
  return conversion && { ...conversion, ...(dates && { dates }) }
}

/**
 * Whether the conversion succeeds for every valid value, as from a number or a date to text.
 * Scanning the rows beforehand would then find nothing.
 */
export function alwaysSucceeds(shape: FieldShape, { to }: Conversion): boolean {
  const kind = kindOf(shape)
  return to === 'text' && (kind === 'number' || kind === 'boolean' || kind === 'date')
}

/** The narrowest kind of number, whose values every other kind can hold. */
export function isInt(traits: TypeTraits | undefined): boolean {
  return traits?.number === 'whole' && traits.jsType === 'number'
}

function isRetyped({ shape, node }: EarlierField, field: ResolvedField): boolean {
  if (shape.type !== shapeOf(field).type) return true
  if (!node || field.embedded || field.target) return false
  const { format, dims = node.params.dims } = field.mapping
  return (
    typeOf(node) !== mappingType(field.mapping) ||
    (kindOf(shape) === 'date' && formatOf(node.params.format) !== formatOf(format)) ||
    Number(dims ?? 0) !== Number(node.params.dims ?? 0)
  )
}

/**
 * Whether the new type accepts every value of the old one unchanged, as `long` does those of
 * `integer`.
 */
function isWidened({ shape, node }: EarlierField, field: ResolvedField): boolean {
  const [was, now] = [traitsByName(shape.type), field.traits]
  if (now.kind === 'number') {
    const isWide = ['long', 'double'].includes(mappingType(field.mapping))
    return isInt(was) && isWide && TAKES_INTS[now.number]
  }
  const wasText = was?.kind === 'text' || was?.kind === 'enum' || was?.kind === 'ip'
  if (now.kind !== 'text' || !wasText) return false
  const parts = node ? [node, ...node.fields.values()] : []
  const wasLimited = parts.some((part) => typeOf(part) === 'keyword' && !part.params.ignore_above)
  return wasLimited || !hasKeywordLimit(field)
}

export function conversionTo(field: ResolvedField, numeric: boolean): Conversion | undefined {
  const { traits, mapping } = field
  switch (traits.kind) {
    case 'text':
    case 'completion':
      return { to: 'text', limited: hasKeywordLimit(field) }
    case 'number':
      return NUMBER_CONVERSIONS[traits.number](field)
    case 'date':
      return { to: 'date', formats: dateSyntaxes(formatOf(mapping.format)), numeric }
    case 'vector':
      return { to: 'vector', dims: vectorRules(mapping).length }
    case 'boolean':
    case 'ip':
    case 'bytes':
    case 'object':
      return { to: traits.kind }
    case 'geoPoint':
      return { to: 'point' }
    case 'geoShape':
      return { to: 'shape' }
    case 'enum':
      return enumConversion(undefined, field.enum?.values ?? [])
    // No other value is a stored query.
    case 'query':
      return enumConversion(undefined, [])
    case 'json':
      return undefined
  }
}

/**
 * Maps each old stored name to its new one. An enum value that keeps its name moves to its new
 * stored name. A stored name that a new enum value takes over stays as it is.
 */
function enumConversion(
  before: FieldShape['values'],
  after: readonly { name: string; storedName: string }[],
): Conversion | undefined {
  const storedNames = new Map(after.map(({ name, storedName }) => [name, storedName]))
  const earlierNames = new Set(before?.map(([name]) => name))
  const fresh = after.filter(({ name }) => !earlierNames.has(name))
  const values = new Map(fresh.map(({ storedName }) => [storedName, storedName]))
  for (const [name, stored] of before ?? []) {
    const storedName = storedNames.get(name)
    if (storedName !== undefined) values.set(stored, storedName)
  }
  if (before?.every(([, stored]) => values.get(stored) === stored)) return undefined
  return { to: 'enum', values: Object.fromEntries(values) }
}

function formatOf(format: unknown): string {
  return typeof format === 'string' ? format : DEFAULT_DATE_FORMAT
}
