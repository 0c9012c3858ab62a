import type { ResolvedField, ValueKind } from '@es-schema/schema'
import type { ColumnType } from '../postgres/table.js'
import type { Selected } from './feed-plan.js'

/** Postgres's categories of types that can fill a field of each kind. Text (`S`) is parsed row by row. */
const CATEGORIES: Partial<Record<ValueKind, string>> = {
  enum: 'ESNB',
  number: 'NS',
  boolean: 'BNS',
  ip: 'IS',
}

const TYPE_NAMES: Partial<Record<ValueKind, readonly string[]>> = {
  date: ['timestamptz', 'timestamp', 'date'],
  boolean: ['bit'],
  bytes: ['bytea'],
  geoPoint: ['point'],
  vector: ['vector', 'halfvec'],
}

/** Kinds that are read from what `to_json` makes of a value. */
const STRUCTURED: readonly ValueKind[] = ['object', 'geoPoint', 'geoShape']

/** How to select a column of this type for the field. Undefined if no value of it could fit. */
export function columnForm(
  type: ColumnType,
  field: ResolvedField,
  isList: boolean,
): Selected['form'] | undefined {
  const { kind } = field.traits
  const isText = kind === 'text' || kind === 'completion'
  if (type.name === 'json' || type.name === 'jsonb') return isText && !isList ? 'text' : 'json'
  if (kind === 'json' && !isList) return 'json'
  if (kind === 'vector' && type.element?.category === 'N') return 'json'
  if (isList !== (type.element !== undefined)) return undefined
  const { name, category } = type.element ?? type
  if (kind === 'json' || name === 'json' || name === 'jsonb') return isText ? 'text' : 'json'
  if (name === 'money') return isText || kind === 'number' ? 'numeric' : undefined
  if (isText || TYPE_NAMES[kind]?.includes(name) || CATEGORIES[kind]?.includes(category))
    return 'text'
  if (category === 'S') return kind === 'bytes' ? undefined : 'text'
  // Composites, and types of extensions that have a cast to JSON, such as `hstore`.
  const mayBeObject = category === 'C' || (category === 'U' && !['uuid', 'bytea'].includes(name))
  return STRUCTURED.includes(kind) && mayBeObject ? 'json' : undefined
}
