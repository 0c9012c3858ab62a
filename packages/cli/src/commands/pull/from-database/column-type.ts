import type { Column, ColumnSample } from '@es-schema/feed/internal'
import { MAX_KEYWORD_BYTES, type ScalarName } from '@es-schema/schema'
import { columnTextType } from '@es-schema/transfer'

/** The type of one value of a column. An `enum` has yet to be given its block. */
export interface ValueType {
  readonly type: ScalarName | 'enum'
  readonly attribute?: string
  readonly comment?: string
}

/** So many digits always fit a `long`. */
const LONG_DIGITS = 18
/** A declared scale above this, such as Prisma's 30, says nothing about the values. */
const MEANT_SCALE = 9
const MAX_DIMS = 4096

const BY_NAME = new Map<string, ScalarName>(
  Object.entries({
    ...({ bool: 'Boolean', int2: 'Int', int4: 'Int', int8: 'BigInt', oid: 'BigInt' } as const),
    ...({ float4: 'Float', float8: 'Float', bytea: 'Bytes', inet: 'Ip' } as const),
    ...({ date: 'DateTime', timestamp: 'DateTime', timestamptz: 'DateTime' } as const),
    ...({ json: 'Json', jsonb: 'Json', hstore: 'Json', point: 'GeoPoint', xml: 'Text' } as const),
    ...({ uuid: 'Keyword', macaddr: 'Keyword', macaddr8: 'Keyword', ltree: 'Keyword' } as const),
  }),
)
/** Postgres's categories of times of day, networks, ranges, intervals and bit strings. */
const KEPT_AS_TEXT = 'DIRTV'

const MISFITS: Partial<Record<ValueType['type'], string>> = {
  Float: 'NaN or infinite',
  Decimal: 'NaN or infinite',
  DateTime: 'infinite, or outside the years 1 to 9999',
  Ip: 'networks, with a mask',
  GeoPoint: 'not a longitude and a latitude',
}

/** The type that holds all of the column's values exactly. Undefined if there is none. */
export function valueTypeOf(column: Column, sample: ColumnSample): ValueType | undefined {
  const { element } = column.type
  if (element && (sample.isIrregular || element.element))
    return { type: 'Json', comment: 'Its arrays hold null or other arrays, so it is not indexed.' }
  const usual = usualType(column, sample)
  if (!usual || !sample.hasMisfit) return usual
  const comment = `Kept as text, since some values are ${MISFITS[usual.type]}. Without them it could be of type ${usual.type}.`
  return { type: 'Keyword', comment }
}

/** An id is made of texts and whole numbers, and of enums if it has several parts. */
export function keyTypeOf(
  column: Column,
  sample: ColumnSample,
  isPart: boolean,
): ValueType | undefined {
  const { name, category, element } = column.type
  const usual = valueTypeOf(column, sample)
  if (!usual || element || usual.type === 'Json') return undefined
  if (['Int', 'BigInt', ...(isPart ? ['enum'] : [])].includes(usual.type)) return usual
  if (usual.type === 'Decimal' && sizesOf(column)[1] === 0) return { type: 'BigInt' }
  if (category === 'S' || name === 'uuid') return { type: 'Keyword' }
  return { type: 'Keyword', comment: `An id cannot be of type ${column.typeLabel}, so it is text.` }
}

function usualType(column: Column, sample: ColumnSample): ValueType | undefined {
  const { name, category, labels } = column.type.element ?? column.type
  // These two are arrays by their category, but are not written as arrays.
  if (/^(int2|oid)vector$/.test(column.type.name)) return undefined
  const named = BY_NAME.get(name)
  if (named) return { type: named }
  if (name === 'numeric' || name === 'money') return decimalType(column, sample)
  if (labels) return { type: labels.length === 0 || labels.includes('') ? 'Keyword' : 'enum' }
  if (category === 'C') return { type: 'Json' }
  if (KEPT_AS_TEXT.includes(category))
    return { type: sample.size > MAX_KEYWORD_BYTES ? 'Text' : 'Keyword' }
  const [length] = sizesOf(column)
  if (category === 'S') return { type: columnTextType(column.name, sample, length) }
  const isVector = /^(vector|halfvec)$/.test(column.type.name) && length && length <= MAX_DIMS
  return isVector ? { type: 'Vector', attribute: `@dims(${length})` } : undefined
}

function decimalType(column: Column, { size, scale: seen, hasMisfit }: ColumnSample): ValueType {
  const decimal = (scale: number) => ({ type: 'Decimal', attribute: `@scale(${scale})` }) as const
  const [precision = Infinity, declared = Infinity] = sizesOf(column)
  if (hasMisfit) return decimal(seen)
  if (Math.max(precision, declared) <= LONG_DIGITS) return decimal(declared)
  const room = LONG_DIGITS - size
  const declaredAs = `The column is ${column.typeLabel}`
  if (seen > room) {
    const comment = `${declaredAs}, with more digits than a Decimal holds, so it is kept as text. A Float would round it.`
    return { type: 'Keyword', comment }
  }
  const isMeant = declared <= Math.min(room, MEANT_SCALE)
  const scale = isMeant ? declared : Math.min(room, Math.max(seen, 2))
  const origin = isMeant ? '' : ' This scale fits its values today.'
  const comment = `${declaredAs}.${origin} A row with more than ${LONG_DIGITS - scale} digits before the point, or ${scale} after it, will fail.`
  return { ...decimal(scale), comment }
}

/** The numbers in `numeric(10,2)` or `character varying(80)[]`. */
function sizesOf({ typeLabel }: Column): number[] {
  return /\((\d+(?:,\d+)?)\)(?:\[\])?$/.exec(typeLabel)?.[1]?.split(',').map(Number) ?? []
}
