import { carryValue } from '@es-schema/core'
import {
  ARITY_SUFFIXES,
  canonicalJson,
  DEFAULT_DATE_FORMAT,
  integerRange,
  largestFloat,
  scaleOf,
  type Extent,
  type ResolvedField,
  type ValueKind,
} from '@es-schema/schema'

/** How the values of a client's field relate to those of the index's. */
export interface ValueFit {
  readonly reads: Extent
  readonly writes: Extent
  /** `'equality'`: the index tells the same values apart, but in another order or other units. */
  readonly compares: 'alike' | 'equality' | 'otherwise'
}

export const SAME_VALUES: ValueFit = { reads: 'all', writes: 'all', compares: 'alike' }
const UNRELATED: ValueFit = { reads: 'none', writes: 'none', compares: 'otherwise' }

/** The kinds whose every value has one spelling as text. */
const SPELLED: readonly ValueKind[] = [
  'text',
  'enum',
  'completion',
  'number',
  'boolean',
  'date',
  'ip',
]
const TEXTS: readonly ValueKind[] = ['text', 'enum', 'completion']

/** Compares the types, with their ranges and formats, and whether the field is a list or optional. */
export function fitValues(own: ResolvedField, held: ResolvedField): ValueFit {
  // A list is a Json value too, so nothing tells a list of values from one value.
  if (own.traits.kind === 'json' && (own.arity === 'list') !== (held.arity === 'list'))
    return UNRELATED
  const [type, arity] = [fitType(own, held), fitArity(own, held)]
  return {
    reads: least(type.reads, arity.reads),
    writes: least(type.writes, arity.writes),
    compares: arity.compares === 'alike' ? type.compares : arity.compares,
  }
}

export function least(...extents: Extent[]): Extent {
  return extents.includes('none') ? 'none' : extents.includes('some') ? 'some' : 'all'
}

/** Equal for two fields that store every value in the same way. */
export function storedFormOf(field: ResolvedField): string {
  const { traits, mapping } = field
  return canonicalJson({
    kind: traits.kind,
    range: rangeOf(field)?.map(String),
    scale: field.declared.scale,
    format: traits.kind === 'date' ? (mapping.format ?? DEFAULT_DATE_FORMAT) : undefined,
    dims:
      traits.kind === 'vector'
        ? [Number(mapping.dims), mapping.element_type ?? 'float']
        : undefined,
    values:
      field.enum && Object.fromEntries(field.enum.values.map((one) => [one.name, one.storedName])),
  })
}

/** The field's type as a schema writes it, with what sets it apart from another of that name. */
export function describeType(field: ResolvedField, other: ResolvedField): string {
  const { type, arity, mapping, enum: own } = field
  const name =
    (type.kind === 'scalar' ? type.name : type.kind === 'enum' ? 'enum' : 'object') +
    ARITY_SUFFIXES[arity]
  if (own && other.enum) {
    const theirs = new Set(other.enum.values.map((value) => value.name))
    const only = own.values.map((value) => value.name).filter((value) => !theirs.has(value))
    return only.length > 0 ? `${name} with ${only.join(', ')}` : name
  }
  if (type.name !== other.type.name) return name
  const detail = ['type', 'format', 'dims', 'similarity', 'meta'].find(
    (key) =>
      mapping[key] !== undefined &&
      canonicalJson(mapping[key]) !== canonicalJson(other.mapping[key]),
  )
  return detail === undefined ? name : `${name} (${detail} ${canonicalJson(mapping[detail])})`
}

function fitType(own: ResolvedField, held: ResolvedField): ValueFit {
  const [kind, heldKind] = [own.traits.kind, held.traits.kind]
  if (own.embedded && held.embedded) return SAME_VALUES
  if (storedFormOf(own) === storedFormOf(held) && own.traits.jsType === held.traits.jsType)
    return similarityOf(own) === similarityOf(held)
      ? SAME_VALUES
      : { ...SAME_VALUES, compares: 'otherwise' }
  const isRelated =
    SPELLED.includes(kind) &&
    SPELLED.includes(heldKind) &&
    (kind === heldKind || TEXTS.includes(kind) || TEXTS.includes(heldKind))
  if (!isRelated) return UNRELATED
  return {
    reads: kind === 'date' && heldKind === 'date' ? 'all' : carries(held, own),
    writes: carries(own, held),
    compares: comparesOf(own, held),
  }
}

/** It decides which vectors are nearest. */
function similarityOf({ traits, mapping }: ResolvedField): unknown {
  return traits.kind === 'vector' ? (mapping.similarity ?? 'cosine') : undefined
}

/** Whether every value of `from` is one of `to`. */
function carries(from: ResolvedField, to: ResolvedField): Extent {
  if (to.traits.kind === 'text') return 'all'
  if (from.enum && to.enum) {
    const isLost = ({ name }: { name: string }) => carryValue(name, from, to, true) === undefined
    return from.enum.values.some(isLost) ? 'some' : 'all'
  }
  if (from.traits.kind !== to.traits.kind) return 'some'
  if (to.traits.kind === 'date') return holdsMilliseconds(to) ? 'all' : 'some'
  return holdsNumbersOf(to, from) ? 'all' : 'some'
}

function holdsMilliseconds({ mapping: { format = DEFAULT_DATE_FORMAT } }: ResolvedField): boolean {
  return typeof format === 'string' && /epoch_|optional_time|date_time(\||$)|SSS/.test(format)
}

function holdsNumbersOf(to: ResolvedField, from: ResolvedField): boolean {
  const [[min, max] = [0, 0], [fromMin, fromMax] = [0, 0]] = [rangeOf(to), rangeOf(from)]
  const isWhole = from.traits.number === 'whole'
  // A Decimal of up to 9 places holds every 32-bit number.
  if (isWhole && to.traits.number === 'decimal') return fromMax < 2 ** 31 && scaleOf(to) <= 9
  if (isWhole && to.traits.number === 'floating') return from.traits.jsType === 'number'
  const isAlike =
    from.traits.number === to.traits.number && from.declared.scale === to.declared.scale
  return isAlike && min <= fromMin && max >= fromMax
}

function comparesOf(own: ResolvedField, held: ResolvedField): ValueFit['compares'] {
  const [kind, heldKind] = [own.traits.kind, held.traits.kind]
  if (own.enum && held.enum) {
    const storedNames = new Map(held.enum.values.map((value) => [value.name, value.storedName]))
    const isMoved = own.enum.values.some(
      ({ name, storedName }) => (storedNames.get(name) ?? storedName) !== storedName,
    )
    return isMoved ? 'equality' : 'alike'
  }
  if (kind === heldKind) return own.declared.scale === held.declared.scale ? 'alike' : 'equality'
  // An enum is indexed as its stored name, which is the text that it converts to and from.
  return [kind, heldKind].every((each) => each === 'text' || each === 'enum')
    ? 'alike'
    : 'otherwise'
}

function fitArity(own: ResolvedField, held: ResolvedField): ValueFit {
  if (own.arity === held.arity) return SAME_VALUES
  // A filter on a list holds if any element passes it, which is not what the client asks.
  if (held.arity === 'list') return { reads: 'some', writes: 'all', compares: 'otherwise' }
  if (own.arity === 'list')
    return { reads: 'all', writes: 'some', compares: own.embedded ? 'otherwise' : 'equality' }
  return own.arity === 'required'
    ? { ...SAME_VALUES, reads: 'some' }
    : { ...SAME_VALUES, writes: 'some' }
}

function rangeOf(field: ResolvedField): [number | bigint, number | bigint] | undefined {
  if (field.traits.kind !== 'number') return undefined
  if (field.traits.number === 'floating') return [-largestFloat(field), largestFloat(field)]
  const { min, max } = integerRange(field)
  return [min, max]
}
