import type { Stored } from '@es-schema/core'
import { attributeNeeds } from '@es-schema/parser'
import {
  isSameMapping,
  traitsOf,
  withoutServerAdditions,
  type Arity,
  type Field,
  type FieldType,
  type JsonObject,
  type ResolvedField,
} from '@es-schema/schema'
import { describeMapping } from './describe-mapping.js'
import { without } from './mapping-tree.js'
import {
  hasListValue,
  readsAll,
  resolveAlone,
  singleValues,
  type FieldContext,
} from './try-field.js'
import { canKeepType, isIntegerMapping, scalar, typeChoices } from './type-choices.js'

/** One mapped field, with all that is known of it. */
export interface ObservedField {
  readonly name: string
  readonly storedName: string
  readonly mapping: JsonObject
  /**
   * The field's value in each sampled row or, for a field inside an object, in each such object.
   */
  readonly values: readonly (Stored | undefined)[]
  readonly existing: ResolvedField | undefined
}

/**
 * Declares a field that is not an embedded object. It tries the existing declaration, then each
 * type that suits the mapping, and takes the first with which the client can read every sampled
 * value. `Json` is the last resort.
 */
export function inferValue(observed: ObservedField, fieldContext: FieldContext): Field {
  const { mapping, existing } = observed
  const fits = (field: Field) => fitsStoredValues(field, observed, fieldContext)
  if (existing && isDeclaredAs(existing, mapping) && fits(existing.declared))
    return existing.declared

  const kept =
    existing && (fieldContext.isKey || canKeepType(existing, mapping)) ? [existing.type] : []
  const choices = typeChoices(mapping)
  for (const type of [...kept, ...choices.map(scalar)]) {
    const field = aritiesOf(type, observed, fieldContext)
      .map((arity) => declareField(type, arity, observed, fieldContext))
      .find(fits)
    if (!field) continue
    return traitsOf(type).number === 'floating' && isIntegerMapping(mapping)
      ? withDoc(field, 'Rows hold fractions, but filters and sorting see only the whole part.')
      : field
  }
  const json = declareField(scalar('Json'), 'optional', observed, fieldContext)
  return choices[0] ? withDoc(json, `Some rows hold a value that is no ${choices[0]}.`) : json
}

export function withDoc<T extends { readonly doc?: string }>(item: T, doc: string): T {
  return item.doc?.includes(doc) ? item : { ...item, doc: item.doc ? `${item.doc}\n${doc}` : doc }
}

/**
 * Whether the existing declaration produces the live mapping. Properties that dynamic mapping has
 * added inside a `Json` field do not count as a difference.
 */
export function isDeclaredAs(existing: ResolvedField, liveMapping: JsonObject): boolean {
  if (existing.embedded) return false
  return isSameMapping(
    existing.mapping,
    'properties' in existing.mapping ? liveMapping : without(liveMapping, 'properties'),
  )
}

function aritiesOf(type: FieldType, observed: ObservedField, fieldContext: FieldContext): Arity[] {
  const existing = observed.existing?.arity
  const trial = resolveAlone(
    { name: 'trial', storedName: 'trial', type, arity: 'list' },
    fieldContext,
  )
  const seen = hasListValue(trial, observed.values) ? 'list' : 'optional'
  return existing ? [existing, seen] : [seen]
}

function declareField(
  type: FieldType,
  arity: Arity,
  observed: ObservedField,
  fieldContext: FieldContext,
): Field {
  const { name, storedName, mapping, existing } = observed
  const field = describeMapping(
    { name, storedName, type, arity },
    withoutServerAdditions(mapping),
    fieldContext,
  )
  return existing
    ? { ...field, ...schemaOnlyAttributes(existing.declared, field, fieldContext) }
    : field
}

/**
 * The attributes of the existing field that no mapping shows, such as `@default` and `@boost`, as
 * far as they are still valid on the new declaration.
 */
export function schemaOnlyAttributes(
  existing: Field,
  field: Field,
  { isKey }: FieldContext,
): Partial<Field> {
  const { doc, renamedFrom, boost, updatedAt, searchOnly, column, from } = existing
  const fits = (name: string) => !attributeNeeds(name, field, { inModel: true, isKey })
  const isStringNow = [existing, field].every(({ type }) => traitsOf(type).kind === 'text')
  const takesDefault =
    (isStringNow || existing.type.name === field.type.name) &&
    existing.scale === field.scale &&
    (existing.arity === 'list') === (field.arity === 'list')
  return {
    ...(doc !== undefined && { doc }),
    ...(renamedFrom !== undefined && { renamedFrom }),
    ...(boost !== undefined && fits('boost') && { boost }),
    ...(updatedAt && fits('updatedAt') && { updatedAt }),
    ...(searchOnly && fits('searchOnly') && { searchOnly }),
    ...(column !== undefined && fits('column') && { column }),
    ...(from && fits('from') && { from }),
    ...(existing.default && takesDefault && { default: existing.default }),
  }
}

function fitsStoredValues(
  field: Field,
  { mapping, values }: ObservedField,
  fieldContext: FieldContext,
): boolean {
  if (field.searchOnly) return true
  // A `Float` could read whole numbers beyond 2^53, but would round them.
  const isRounded = (value: Stored) => Math.abs(Number(value)) > Number.MAX_SAFE_INTEGER
  const numbers = singleValues(values).filter((value) => typeof value !== 'object')
  if (
    traitsOf(field.type).number === 'floating' &&
    isIntegerMapping(mapping) &&
    numbers.some(isRounded)
  )
    return false
  // The client takes a key that a row lacks from its `_id`.
  const read = fieldContext.isKey ? values.filter((value) => value !== undefined) : values
  return readsAll(field, read, fieldContext)
}
