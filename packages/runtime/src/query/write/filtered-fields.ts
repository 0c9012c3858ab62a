import { isPlainObject } from '@es-schema/core'
import { allFields, type ResolvedField, type ResolvedModel } from '@es-schema/schema'
import { isRaw } from '../where/raw.js'

/**
 * The top-level fields whose stored values decide whether a row matches a checked `where`. Undefined
 * if others can too, through `raw`, a runtime field or `@copyTo`, or if `_source` may lack them.
 */
export function filteredFields(model: ResolvedModel, where: unknown): ResolvedField[] | undefined {
  if (holdsRaw(where)) return undefined
  const names = new Set(namesIn(where))
  const fields = model.fields.filter(({ name, origin }) => names.has(name) && origin !== 'id')
  const copyTargets = allFields(model).flatMap(({ mapping }) => mapping.copy_to ?? [])
  const isSelfContained = ({ origin, type, storedPath }: ResolvedField) =>
    origin === 'source' && type.name !== 'Vector' && !copyTargets.includes(storedPath)
  const parts = fields.flatMap((field) => [
    field,
    ...(field.embedded ? allFields(field.embedded) : []),
  ])
  return parts.every(isSelfContained) ? fields : undefined
}

function namesIn(filter: unknown): string[] {
  if (Array.isArray(filter)) return filter.flatMap(namesIn)
  return Object.entries(isPlainObject(filter) ? filter : {}).flatMap(([key, value]) =>
    ['AND', 'OR', 'NOT'].includes(key) ? namesIn(value) : key,
  )
}

function holdsRaw(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(holdsRaw)
  return isRaw(value) || (isPlainObject(value) && Object.values(value).some(holdsRaw))
}
