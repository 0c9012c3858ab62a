import { createHash } from 'node:crypto'
import { memoize } from '@es-schema/core'
import {
  canonicalJson,
  declaredSettings,
  flattenSettings,
  indexDefinition,
  traitsByName,
  type Arity,
  type FieldDefault,
  type JsonObject,
  type ResolvedField,
  type ResolvedModel,
  type ScalarName,
  type ValueKind,
  type ValueOrigin,
} from '@es-schema/schema'

/** What a mapping does not say about a field. Stored in `_meta`: add keys, never change one. */
export interface FieldShape {
  readonly name: string
  readonly stored: string
  readonly type: ScalarName | 'enum' | 'object'
  readonly arity: Arity
  readonly origin: ValueOrigin
  readonly default?: FieldDefault
  /** The decimal places of a `Decimal`, whose stored values are minor units. */
  readonly scale?: number
  /** An enum's values: the name, and the stored name. */
  readonly values?: readonly (readonly [string, string])[]
  /** The fields of an object, or of the model that a `Query` is for. */
  readonly fields?: readonly FieldShape[]
  /** The name of that model. */
  readonly target?: string
  readonly renamedFrom?: string
  /** Only the first release writes it: the mapping of a field that had left the schema. */
  readonly kept?: JsonObject
}

/** All that a model asks of an index. Stored in `_meta`: add keys, never change one. */
export interface Definition {
  readonly mappings: JsonObject
  /** Flat, with `analysis.*`. Only what the schema declares, not what a new index gets besides. */
  readonly settings: JsonObject
  readonly fields: readonly FieldShape[]
  /** Stored names. */
  readonly id: readonly string[]
  readonly routing?: string
  /** Without the prefix. */
  readonly aliases: readonly string[]
  readonly template?: string
  /**
   * The default pipeline, without the prefix. It is not among `settings`, where release 0.1.0 would
   * take it for a setting that has left its schema, and remove it.
   */
  readonly pipeline?: string
}

/** What a model wants its index to be. */
export interface DesiredIndex {
  readonly definition: Definition
  readonly hash: string
  /**
   * Settings that we give a new index though the schema does not declare them. An operator may
   * change them freely.
   */
  readonly defaultSettings: JsonObject
  /**
   * Root mapping keys that we give a new index though the schema does not declare them. An index
   * that someone else created need not have them.
   */
  readonly defaultMappings: readonly string[]
}

export const desiredIndexOf = memoize((model: ResolvedModel): DesiredIndex => {
  const { mappings, settings, analysis } = indexDefinition(model)
  const declared = declaredSettings(model)
  const all = Object.entries({ ...settings, ...flattenSettings({ analysis }) }).filter(
    ([, value]) => value !== null,
  )
  const isDefault = (key: string) => key in settings && !(key in declared)
  const definition: Definition = {
    mappings,
    settings: Object.fromEntries(all.filter(([key]) => !isDefault(key))),
    fields: model.fields.map(shapeOf),
    id: model.idFields.map((field) => field.storedName),
    ...(model.routingField && { routing: model.routingField.storedName }),
    aliases: model.declared.aliases ?? [],
    ...(model.declared.template !== undefined && { template: model.declared.template }),
    ...(model.declared.pipeline !== undefined && { pipeline: model.declared.pipeline }),
  }
  let hash: string | undefined
  return {
    definition,
    // Computed on first use, since a connect that finds the index unchanged does not need it.
    get hash() {
      return (hash ??= hashOf(definition))
    },
    defaultSettings: Object.fromEntries(all.filter(([key]) => isDefault(key))),
    defaultMappings: ['dynamic', '_routing'].filter(
      (key) => !(key in (model.declared.mapping ?? {})),
    ),
  }
})

/** The definition with its default pipeline among the settings, as the server has it. */
export function withPipelineSetting(prefix: string, definition: Definition): Definition {
  const { settings, pipeline } = definition
  if (pipeline === undefined) return definition
  return { ...definition, settings: { ...settings, default_pipeline: prefix + pipeline } }
}

export function shapeOf(field: ResolvedField): FieldShape {
  const { type, declared } = field
  const fallback = declared.default ?? (declared.updatedAt && { kind: 'now' as const })
  return {
    name: field.name,
    stored: field.storedName,
    type: type.kind === 'scalar' ? type.name : type.kind === 'enum' ? 'enum' : 'object',
    arity: field.arity,
    origin: field.origin,
    ...(fallback && { default: fallback }),
    ...(declared.scale !== undefined && { scale: declared.scale }),
    ...(field.enum && { values: field.enum.values.map((one) => [one.name, one.storedName]) }),
    ...(field.embedded && { fields: field.embedded.fields.map(shapeOf) }),
    ...(field.target && { fields: field.target.fields.map(shapeOf), target: field.target.name }),
    ...(declared.renamedFrom !== undefined && { renamedFrom: declared.renamedFrom }),
  }
}

/** Undefined for a type that only a later release knows. */
export function kindOf(shape: FieldShape | undefined): ValueKind | undefined {
  return shape && traitsByName(shape.type)?.kind
}

/** Whether keys such as `name.inner` are part of the field's stored value. */
export function holdsObjects(shape: FieldShape): boolean {
  return ['object', 'json', 'query'].includes(kindOf(shape) ?? '')
}

/**
 * Identifies a definition, whatever the order of its fields and with or without `@renamedFrom`.
 * Indexes store these hashes, so an unchanged schema must hash the same in every release.
 */
export function hashOf(definition: Definition): string {
  const text = canonicalJson({ ...definition, fields: hashedFields(definition.fields) })
  return createHash('sha256').update(text).digest('hex').slice(0, 16)
}

/**
 * Identifies what clients rely on in a definition: its fields, keys, mapping, analysis and pipeline. Fences
 * are named by it, so an unchanged schema must give the same in every release.
 */
export const fenceTokenOf = memoize((definition: Definition): string => {
  const analysis = Object.entries(definition.settings).filter(([key]) =>
    key.startsWith('analysis.'),
  )
  const { mappings, fields, id, routing, pipeline } = definition
  const relied = { mappings, fields, id, settings: Object.fromEntries(analysis), aliases: [] }
  const optional = { ...(routing !== undefined && { routing }), ...(pipeline && { pipeline }) }
  return hashOf({ ...relied, ...optional }).slice(0, 12)
})

function hashedFields(shapes: readonly FieldShape[]): Record<string, unknown> {
  return Object.fromEntries(
    shapes.map(({ renamedFrom, fields, values, ...shape }) => [
      shape.stored,
      [shape, fields && hashedFields(fields), values && Object.fromEntries(values)],
    ]),
  )
}
