import { createHash } from 'node:crypto'
import {
  canonicalJson,
  entriesOf,
  traitsByName,
  type JsonObject,
  type JsonValue,
} from '@es-schema/schema'
import type { Definition, FieldShape } from './definition.js'

/**
 * One thing that a definition says, such as `['author.name', 'analyzer', 'english']`. The subject
 * is a field's path in the client's names, or `INDEX` for a setting or a root parameter. These are
 * stored in `_meta`, so their spelling must not change.
 */
export type Declaration = readonly [subject: string, key: string, value: string]

export const INDEX = ''

/** Keys that are read back, and not only compared. An enum value's key is this, then its name. */
export const STORED_NAME = '@map'
export const RENAMED_FROM = '@renamedFrom'
export const ENUM_VALUE = '@value '
export const PIPELINE = '@pipeline'

/** Longer values, such as scripts and lists of synonyms, are stored as a hash. */
const MAX_VALUE_LENGTH = 200

export function declarationsOf(definition: Definition): Declaration[] {
  const { fields, mappings, settings, routing, pipeline } = definition
  const { properties, runtime, ...root } = mappings
  return [
    ...declare(INDEX, { ...settings, ...root, '@routing': routing, [PIPELINE]: pipeline }),
    ...fieldDeclarations(fields, mappings, ''),
  ]
}

/** Those of `declarations` that `others` does not have. */
export function declarationsNotIn(
  declarations: readonly Declaration[],
  others: readonly Declaration[],
): Declaration[] {
  const known = new Set(others.map((other) => JSON.stringify(other)))
  return declarations.filter((one) => !known.has(JSON.stringify(one)))
}

/** The mappings of an object's fields by stored name, runtime fields included. */
export function fieldMappings({ runtime, properties }: JsonObject): Map<string, JsonObject> {
  return new Map([...entriesOf(runtime), ...entriesOf(properties)])
}

function fieldDeclarations(
  shapes: readonly FieldShape[],
  parent: JsonObject,
  prefix: string,
): Declaration[] {
  const mappings = fieldMappings(parent)
  return shapes.flatMap((shape) => {
    const mapping = mappings.get(shape.stored) ?? {}
    const { properties, fields, ...parameters } = mapping
    const path = prefix + shape.name
    // A `String` only adds a sub-field to a `Text`, and replaces nothing.
    const type = traitsByName(shape.type)?.text === 'both' ? 'Text' : shape.type
    return [
      ...declare(path, {
        ...parameters,
        ...Object.fromEntries(entriesOf(fields).map(([name, one]) => [`fields.${name}`, one])),
        ...Object.fromEntries((shape.values ?? []).map(([name, as]) => [ENUM_VALUE + name, as])),
        '@type': shape.arity === 'list' ? `${type}[]` : type,
        '@default': shape.default,
        [STORED_NAME]: shape.stored,
        [RENAMED_FROM]: shape.renamedFrom,
      }),
      ...fieldDeclarations(shape.fields ?? [], mapping, `${path}.`),
    ]
  })
}

function declare(subject: string, values: Record<string, JsonValue | undefined>): Declaration[] {
  return Object.entries(values).flatMap(([key, value]): Declaration[] => {
    if (value === undefined) return []
    const text = typeof value === 'string' ? value : canonicalJson(value)
    const isLong = text.length > MAX_VALUE_LENGTH
    return [[subject, key, isLong ? createHash('sha256').update(text).digest('base64') : text]]
  })
}
