import type { Capabilities } from './capabilities.js'
import type { FieldType } from './field-types.js'
import type { JsonObject } from './json.js'
import { isKeywordType, mappingType } from './mapping-types.js'
import type { AnalysisBlock, Arity, EnumType, Field, Model, Pipeline } from './schema.js'
import type { TypeTraits } from './type-traits.js'

/** The fields of a model or of an embedded object. */
export interface FieldSet {
  /** The name of the model or of the embedded type. */
  readonly name: string
  readonly fields: readonly ResolvedField[]
  readonly fieldsByName: ReadonlyMap<string, ResolvedField>
  /** Only in a model that is fitted to an index with more fields. */
  readonly undeclared?: readonly UndeclaredField[]
  /** Only in the target of a `Query`: the names of the fields that a stored query cannot use. */
  readonly omitted?: readonly string[]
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
  /** An object around it may be missing, or is a list whose elements the index does not tell apart. */
  readonly mayLackParent?: true
  readonly enum?: EnumType
  readonly embedded?: FieldSet
  /** For a `Query`: the fields of the model in `@for`, as they are mapped below this one. */
  readonly target?: FieldSet
  readonly origin: ValueOrigin
  /** A create or an update can give it a value. */
  readonly writable: boolean
  /** It is in a row when there is no `select`. Vectors and runtime fields are not. */
  readonly selectedByDefault: boolean
  /** Only in a model that is fitted to an index, on the fields that differ there. */
  readonly drift?: FieldDrift
  /** The index has yet to get it. A query then finds nothing in it, but a suggester would fail. */
  readonly isUnmapped?: true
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
  /** The flat settings that the mappings of its `Query` fields need from their models. */
  readonly targetSettings?: JsonObject
  /** All pipelines of the schema, since a write may name any of them. */
  readonly pipelines: readonly Pipeline[]
  /** Only when it is fitted to an index with another definition. */
  readonly drift?: ModelDrift
}

/** How much of one use of a field still works. The rest throws `SCHEMA_DRIFT`. */
export type Extent = 'all' | 'some' | 'none'

/**
 * How a client's field fits an index that has another definition of it. A field that carries this
 * keeps the schema's name and type, and has the index's stored name, mapping and capabilities.
 */
export interface FieldDrift {
  /** The field as the client's schema has it. */
  readonly own: ResolvedField
  /** The field as the index has it. Undefined where no value can be carried from one to the other. */
  readonly stored: ResolvedField | undefined
  /** Follows the field's name in a sentence: "is Keyword in the index, but Int in this schema". */
  readonly reason: string
  /** `'some'`: the index can hold values that the schema does not allow. */
  readonly reads: Extent
  /** `'some'`: the schema allows values that the index cannot hold. */
  readonly writes: Extent
  /** Filters, order, search and aggregates. `'some'`: those that the field's capabilities list. */
  readonly queries: Extent
  /**
   * The filters of `updateMany` and `deleteMany`, which refuse what could match other rows than the
   * schema's filter would. `'some'`: all but the full-text operators.
   */
  readonly writeFilters: Extent
}

/** A field of the index that the client's schema does not have. */
export interface UndeclaredField extends ResolvedField {
  /** The index's definition has it, so some other program relies on its values. */
  readonly isInUse: boolean
  /**
   * The schema leaves it out on purpose, as in the deploy before a field is dropped. Rows are then
   * still made, even if the definition requires a value for it.
   */
  readonly isLeftOut?: boolean
}

export interface ModelDrift {
  /** The model as the client's schema has it. */
  readonly own: ResolvedModel
  /** Set when the index finds a row by another id or routing value than the schema would give it. */
  readonly key: { readonly path: string; readonly reason: string } | undefined
}

/** Whether the index keeps a number, date or boolean as a number, as `min`, `max` and scripts need. */
export function isIndexedAsNumber({ traits: { docValues }, exact }: ResolvedField): boolean {
  const isNumber = docValues === 'long' || docValues === 'double'
  return isNumber && exact !== undefined && !isKeywordType(mappingType(exact.mapping))
}

/** Whether it is text that is indexed only as a whole, so that a search can look its value up. */
export function isKeyword({ traits, textPath, operators, origin }: ResolvedField): boolean {
  const isCompared = operators.includes('equals') || operators.includes('has')
  return traits.kind === 'text' && textPath === undefined && isCompared && origin !== 'id'
}

export function fieldSetOf(name: string, fields: readonly ResolvedField[]): FieldSet {
  return { name, fields, fieldsByName: new Map(fields.map((field) => [field.name, field])) }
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
