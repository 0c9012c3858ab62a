import type { Capabilities } from './capabilities.js'
import type { FieldType } from './field-types.js'
import type { JsonObject } from './json.js'
import { isKeywordType, mappingType } from './mapping-types.js'
import type { AnalysisBlock, Arity, EnumType, Field, Model } from './schema.js'
import type { TypeTraits } from './type-traits.js'

/** The fields of a model or of an embedded object. */
export interface FieldSet {
  /** The name of the model or of the embedded type. */
  readonly name: string
  readonly fields: readonly ResolvedField[]
  readonly fieldsByName: ReadonlyMap<string, ResolvedField>
}

/**
 * Where a row's value comes from: `_source`, the `_id` of an `@id(stored: false)`, the script of a
 * runtime field, or nowhere (`@searchOnly` and field aliases).
 */
export type ValueOrigin = 'source' | 'id' | 'script' | 'none'

/** A field at one path of one model, with its final mapping and what that lets a query do. */
export interface ResolvedField extends Capabilities {
  /** The field as the schema declares it. */
  readonly declared: Field
  readonly name: string
  readonly storedName: string
  readonly type: FieldType
  readonly traits: TypeTraits
  readonly arity: Arity
  /** From the root of the model, joined by dots: in the client's names, and in stored names. */
  readonly path: string
  readonly storedPath: string
  readonly mapping: JsonObject
  /** The stored path of the closest `nested` field around this one. */
  readonly nestedPath?: string
  readonly enum?: EnumType
  readonly embedded?: FieldSet
  readonly origin: ValueOrigin
  /** A create or an update can give it a value. */
  readonly writable: boolean
  /** It is in a row when there is no `select`. Vectors and runtime fields are not. */
  readonly selectedByDefault: boolean
}

export interface ResolvedModel extends FieldSet {
  readonly declared: Model
  /** The client's property: `article` for `Article`. */
  readonly property: string
  readonly idFields: readonly ResolvedField[]
  readonly routingField?: ResolvedField
  /** What a unique `where` must name: the id fields and the routing field. */
  readonly keyFields: readonly ResolvedField[]
  /** All analysis blocks of the schema; the index gets those it uses. */
  readonly analysis: readonly AnalysisBlock[]
}

/** Whether the index keeps a number, date or boolean as a number, as `min`, `max` and scripts need. */
export function isIndexedAsNumber({ traits: { docValues }, exact }: ResolvedField): boolean {
  const isNumber = docValues === 'long' || docValues === 'double'
  return isNumber && exact !== undefined && !isKeywordType(mappingType(exact.mapping))
}

/** Every field at every depth, each object before its own fields. */
export function allFields(set: FieldSet): ResolvedField[] {
  return set.fields.flatMap((field) => [
    field,
    ...(field.embedded ? allFields(field.embedded) : []),
  ])
}

/** The field at a dotted path of client names, such as `author.name`. */
export function fieldAt(set: FieldSet, path: string): ResolvedField | undefined {
  const dot = path.indexOf('.')
  if (dot === -1) return set.fieldsByName.get(path)
  const embedded = set.fieldsByName.get(path.slice(0, dot))?.embedded
  return embedded && fieldAt(embedded, path.slice(dot + 1))
}
