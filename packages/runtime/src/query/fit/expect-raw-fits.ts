import { fieldDriftError, stringifyExact } from '@es-schema/core'
import { allFields, mentionsPath, type ResolvedModel } from '@es-schema/schema'

/**
 * A user's own query names fields as they were stored, and cannot be translated. So it may not
 * mention one that the index stores or indexes in another way.
 */
export function expectRawFits(model: ResolvedModel, query: unknown): void {
  const text = stringifyExact(query)
  const mentioned = allFields(model).find(({ drift, embedded, storedPath }) => {
    if (!drift || (embedded && drift.stored && storedPath === drift.own.storedPath)) return false
    return mentionsPath(text, drift.own.storedPath)
  })
  if (mentioned) throw fieldDriftError(mentioned, 'a raw query on it could mean something else now')
}
