import { dateSyntaxes, DEFAULT_DATE_FORMAT, integerRange, largestFloat } from '@es-schema/core'
import { mappingType, type ResolvedField } from '@es-schema/schema'
import { shapeOf, type FieldShape } from '../state/definition.js'
import type { EarlierField } from './earlier-field.js'
import { typeOf } from './mapping-tree.js'
import type { Conversion } from './value-rule.js'

const NUMBERS = ['Int', 'BigInt', 'Float']
const TEXTS = ['String', 'Keyword', 'Text', 'enum', 'Ip']

/**
 * How a field's stored values convert to its new type. Undefined when they are all valid as they
 * are.
 */
export function conversionOf(before: EarlierField, field: ResolvedField): Conversion | undefined {
  if (field.enum) return enumConversion(before.shape, field.enum.values)
  if (!isRetyped(before, field) || isWidened(before, field)) return undefined
  const dates =
    before.shape.type === 'DateTime' && dateSyntaxes(formatOf(before.node?.params.format))
  const conversion = conversionTo(field, NUMBERS.includes(before.shape.type))
  return conversion && { ...conversion, ...(dates && { dates }) }
}

/**
 * Whether the conversion succeeds for every valid value, as from a number or a date to text.
 * Scanning the rows beforehand would then find nothing.
 */
export function alwaysSucceeds({ type }: FieldShape, { to }: Conversion): boolean {
  return to === 'text' && [...NUMBERS, 'Boolean', 'DateTime'].includes(type)
}

function isRetyped({ shape, node }: EarlierField, field: ResolvedField): boolean {
  if (shape.type !== shapeOf(field).type) return true
  if (!node || field.embedded) return false
  const { format, dims = node.params.dims } = field.mapping
  return (
    typeOf(node) !== mappingType(field.mapping) ||
    (shape.type === 'DateTime' && formatOf(node.params.format) !== formatOf(format)) ||
    Number(dims ?? 0) !== Number(node.params.dims ?? 0)
  )
}

/**
 * Whether the new type accepts every value of the old one unchanged, as `long` does those of
 * `integer`.
 */
function isWidened({ shape, node }: EarlierField, field: ResolvedField): boolean {
  const isWide = ['long', 'double'].includes(mappingType(field.mapping))
  if (NUMBERS.includes(field.type.name)) return shape.type === 'Int' && isWide
  if (!['String', 'Keyword', 'Text'].includes(field.type.name) || !TEXTS.includes(shape.type))
    return false
  const parts = node ? [node, ...node.fields.values()] : []
  const wasLimited = parts.some((part) => typeOf(part) === 'keyword' && !part.params.ignore_above)
  return wasLimited || !isLimited(field)
}

export function conversionTo(field: ResolvedField, numeric: boolean): Conversion | undefined {
  if (field.type.kind !== 'scalar') return { to: 'object' }
  switch (field.type.name) {
    case 'String':
    case 'Keyword':
    case 'Text':
    case 'Completion':
      return { to: 'text', limited: isLimited(field) }
    case 'Int':
    case 'BigInt': {
      const { min, max } = integerRange(field)
      return { to: 'integer', min: String(min), max: String(max) }
    }
    case 'Float':
      return { to: 'float', max: largestFloat(field) }
    case 'DateTime':
      return { to: 'date', formats: dateSyntaxes(formatOf(field.mapping.format)), numeric }
    case 'Vector':
      return {
        to: 'vector',
        dims: Number(field.mapping.dims) / (field.mapping.element_type === 'bit' ? 8 : 1),
      }
    case 'Boolean':
      return { to: 'boolean' }
    case 'Ip':
      return { to: 'ip' }
    case 'Bytes':
      return { to: 'bytes' }
    case 'GeoPoint':
      return { to: 'point' }
    case 'GeoShape':
      return { to: 'shape' }
    case 'Json':
      return undefined
  }
}

/**
 * Maps each old stored name to its new one. An enum value that keeps its name moves to its new
 * stored name. A stored name that a new enum value takes over stays as it is.
 */
function enumConversion(
  { values: before }: FieldShape,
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

/**
 * Whether the server rejects long values: a `keyword` without `ignore_above` holds at most 32,766
 * bytes.
 */
function isLimited({ exact }: ResolvedField): boolean {
  return exact?.mapping.type === 'keyword' && exact.mapping.ignore_above === undefined
}

function formatOf(format: unknown): string {
  return typeof format === 'string' ? format : DEFAULT_DATE_FORMAT
}
