import {
  allFields,
  canonicalJson,
  fieldSetOf,
  fitsFully,
  ignoreAboveOf,
  isJsonObject,
  LANGUAGE_SUBFIELDS,
  mappingType,
  NO_CAPABILITIES,
  OPERATORS,
  undeclaredIn,
  type Capabilities,
  type FieldDrift,
  type FieldSet,
  type Operator,
  type ResolvedField,
} from '@es-schema/schema'
import { describeType, fitValues, SAME_VALUES, storedFormOf, type ValueFit } from './fit-values.js'
import type { Indexing } from './indexing.js'
import { hasAllCapabilities, sharedCapabilities } from './shared-capabilities.js'

/** A client's field, and the index's field that holds its values. */
export interface FieldPair {
  readonly own: ResolvedField
  readonly held: ResolvedField
  /** For an embedded object: the client's fields, fitted. */
  readonly embedded: FieldSet | undefined
  /** For a `Query`: the fields of its model, fitted. */
  readonly target: FieldSet | undefined
  /** Of the schema and of the index. Undefined where no definition has the field. */
  readonly indexing: readonly [Indexing, Indexing] | undefined
  /** A rewrite is still giving the rows their values for it. */
  readonly isFilling: boolean
}

const WORD_OPERATORS: readonly Operator[] = OPERATORS.fullText

/** The client's field as it can be used on the index: the same object if nothing differs. */
export function fitField(pair: FieldPair): ResolvedField {
  const { own, held, embedded, target, indexing, isFilling } = pair
  const sourceReason = sourceProblem(own, held)
  if (sourceReason !== undefined) return unusable(own, sourceReason)
  const values = indexing ? fitValues(own, held) : SAME_VALUES
  if (!indexing && mappedScale(own) !== mappedScale(held))
    return unusable(own, 'is mapped with another scale in the index')
  if (values.reads === 'none') return unusable(own, typeReason(own, held))

  const differs = (of: (side: Indexing, field: ResolvedField) => string) =>
    indexing !== undefined && of(indexing[0], own) !== of(indexing[1], held)
  let shared = sharedCapabilities(own, held)
  // Before 8.11 a vector may be unindexed though no schema says so. Whether it is null is still known.
  if (held.mapping.type === 'dense_vector') shared = { ...shared, nullFilter: own.nullFilter }
  const isNormalized = !!shared.exact && differs((side, field) => side.ofWholeValues(field))
  const stems = own.languagePaths ? [LANGUAGE_SUBFIELDS.stems] : []
  const isReanalyzed =
    shared.textPath !== undefined &&
    differs((side, field) => side.ofWords(field, [...shared.textSubfields, ...stems]))
  if (isNormalized) shared = onlyWords(shared)
  if (values.compares === 'equality') shared = withoutOrder(shared)
  if (indexing && ignoreAboveOf(held) < ignoreAboveOf(own)) shared = onlyEquality(shared)
  if (own.arity === 'list' && own.traits.docValues !== held.traits.docValues)
    shared = { ...shared, hasIntervals: false }
  const isQueryable = values.compares !== 'otherwise' && !isFilling && areNestedAlike(own, held)
  if (!isQueryable) shared = NO_CAPABILITIES

  const drift: FieldDrift = {
    own,
    stored: held,
    reason: reasonOf(pair, values, isNormalized || isReanalyzed),
    reads: isFilling || hasOtherFilters(target) ? 'some' : values.reads,
    writes: values.writes,
    queries: !isQueryable ? 'none' : hasAllCapabilities(shared, own) ? 'all' : 'some',
    writeFilters: isReanalyzed ? 'some' : 'all',
  }
  const isUnchanged =
    fitsFully({ ...own, drift }) && embedded === own.embedded && target === own.target
  const hasSameForms = own.languagePaths?.words === shared.languagePaths?.words
  if (isUnchanged && hasSameForms && layoutOf(own) === layoutOf(held)) return own
  const { exact, textPath, languagePaths, nestedPath, ...rest } = own
  return {
    ...rest,
    ...shared,
    storedName: held.storedName,
    storedPath: held.storedPath,
    ...(held.nestedPath !== undefined && { nestedPath: held.nestedPath }),
    mapping: held.mapping,
    origin: held.origin,
    // Sort values and bucket keys come in the index's form.
    traits: { ...own.traits, ...(held.traits.docValues && { docValues: held.traits.docValues }) },
    ...(embedded && { embedded }),
    ...(target && { target }),
    drift,
  }
}

/** Whether the client and the index allow different stored queries. */
function hasOtherFilters(target: FieldSet | undefined): boolean {
  if (!target) return false
  return !allFields(target).every(fitsFully) || undeclaredIn(target).some(({ isInUse }) => isInUse)
}

/** A field that no call can use. `reason` follows its name in a sentence. */
export function unusable(own: ResolvedField, reason: string): ResolvedField {
  const { exact, textPath, languagePaths, ...rest } = own
  const fields = own.embedded?.fields.map((inner) =>
    unusable(inner, `is part of \`${own.path}\`, which ${reason}`),
  )
  return {
    ...rest,
    ...NO_CAPABILITIES,
    ...(own.embedded && fields && { embedded: fieldSetOf(own.embedded.name, fields) }),
    drift: {
      ...{ own, stored: undefined, reason, writeFilters: 'none' },
      ...{ reads: 'none', writes: 'none', queries: 'none' },
    },
  }
}

/** All that requests and codecs take from a field, other than what the schema alone decides. */
export function layoutOf(field: ResolvedField): string {
  const { storedPath, nestedPath, origin, exact, textPath, mapping, arity } = field
  const { type, ignore_above, null_value } = exact?.mapping ?? {}
  return canonicalJson([
    [storedPath, nestedPath, origin, arity, mappingType(mapping), storedFormOf(field)],
    [exact?.path, type, ignore_above, null_value, textPath],
  ])
}

/** An id may move between `_source` and `_id`. Any other value must come from the same place. */
function sourceProblem(own: ResolvedField, held: ResolvedField): string | undefined {
  const sources = { source: 'stored', id: 'stored', script: 'computed', none: 'only searchable' }
  const [mine, theirs] = [sources[own.origin], sources[held.origin]]
  if (mine !== theirs) return `is ${theirs} in the index, but ${mine} in this client's schema`
  const isRewritten = own.origin === 'script' && scriptOf(own) !== scriptOf(held)
  return isRewritten ? 'is computed by another script in the index' : undefined
}

/** The source of a runtime field's script. */
export function scriptOf({ mapping: { script } }: ResolvedField): string {
  const source = isJsonObject(script) ? script.source : script
  return typeof source === 'string' ? source : ''
}

/** Where no definition says what a `long` counts, its mapping may. */
function mappedScale({ mapping: { meta } }: ResolvedField): unknown {
  return isJsonObject(meta) ? meta.scale : undefined
}

/** Conditions on a list of objects hold for one element only if it is `nested`. */
function areNestedAlike(own: ResolvedField, held: ResolvedField): boolean {
  const isNested = ({ mapping }: ResolvedField) => mapping.type === 'nested'
  const isInside = ({ nestedPath }: ResolvedField) => nestedPath !== undefined
  return isNested(own) === isNested(held) && isInside(own) === isInside(held)
}

function onlyWords(shared: Capabilities): Capabilities {
  const { operators, textPath, textSubfields, languagePaths, nullFilter } = shared
  return {
    ...NO_CAPABILITIES,
    operators: operators.filter((operator) => WORD_OPERATORS.includes(operator)),
    ...(textPath !== undefined && { textPath }),
    textSubfields,
    ...(languagePaths && { languagePaths }),
    nullFilter,
  }
}

/** Longer values are missing from the index. Only an operand that is compared whole can be checked. */
function onlyEquality(shared: Capabilities): Capabilities {
  const partial: readonly Operator[] = [...OPERATORS.range, ...OPERATORS.pattern]
  const operators = shared.operators.filter((operator) => !partial.includes(operator))
  return { ...withoutOrder(shared), operators, aggregatable: false }
}

function withoutOrder(shared: Capabilities): Capabilities {
  const ordering = { sortable: false, orderable: false, groupable: false, hasMinMax: false }
  return { ...shared, ...ordering, computable: false, hasIntervals: false }
}

function reasonOf({ own, held, isFilling }: FieldPair, values: ValueFit, isReindexed: boolean) {
  if (isFilling) return 'is still being filled in by a sync'
  if (describeType(own, held) !== describeType(held, own)) return typeReason(own, held)
  if (own.target) return `is for another definition of ${own.target.name} in the index`
  if (isReindexed) return 'is analyzed or normalized in another way in the index'
  if (values.compares !== 'alike') return 'has other stored values in the index'
  const isMoved = own.storedPath !== held.storedPath
  return isMoved
    ? `is stored as \`${held.storedPath}\` in the index`
    : 'has another mapping in the index'
}

function typeReason(own: ResolvedField, held: ResolvedField): string {
  return `is ${describeType(held, own)} in the index, but ${describeType(own, held)} in this client's schema`
}
