import { isRecord, own, type ResolvedField } from '@es-schema/schema'
import type { Columns } from '../../rows/columns.js'

type JsonRecord = Record<string, unknown>

const HIT_KEY =
  /^(?:_.*|fields|found|sort|highlight|inner_hits|matched_queries|ignored_field_values|routing|parent|error)$/

/** A hit of a search, a line of elasticdump, or the answer to a get. */
export function isHit(object: JsonRecord): boolean {
  const isNamed = typeof object._index === 'string' && '_id' in object
  if (!isRecord(object._source) && !isNamed) return false
  return (isNamed && '_source' in object) || Object.keys(object).every((key) => HIT_KEY.test(key))
}

export function isFeature({ type, geometry, properties }: JsonRecord): boolean {
  const isPart = (part: unknown) => part === null || isRecord(part)
  return type === 'Feature' && isPart(geometry) && isPart(properties ?? null)
}

/** The fields that these objects would fill as rows, or as the hits or features that they are. */
export function fieldsInside(columns: Columns, objects: readonly JsonRecord[]): Set<ResolvedField> {
  const fields = new Set<ResolvedField>()
  for (const object of objects) {
    const inner = isHit(object) ? object._source : isFeature(object) ? object.properties : object
    if (inner !== object) for (const field of columns.model.idFields) fields.add(field)
    for (const [key, value] of Object.entries(isRecord(inner) ? inner : {})) {
      const field = value !== null && columns.takes(key, value) && columns.matchOf(key)?.field
      if (field) fields.add(field)
    }
  }
  return fields
}

/**
 * Whether a key that other tools use for a wrapper, such as `_source` or `features`, is here a field
 * of the model. The model must be able to hold its value. If the keys beside it are no fields, the
 * `content` must not fit the model either.
 */
export function isOwnField(
  columns: Columns | undefined,
  object: JsonRecord,
  key: string,
  content: readonly JsonRecord[],
): boolean {
  if (!columns?.takes(key, own(object, key)) || columns.isIgnored(key)) return false
  const isRow = Object.keys(object).every(
    (name) => columns.isKnown(name) || columns.isIgnored(name),
  )
  const { keyFields } = columns.model
  const fits = [...fieldsInside(columns, content)].some((field) => !keyFields.includes(field))
  return isRow || (content.length > 0 && !fits)
}
