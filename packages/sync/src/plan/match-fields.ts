import type { ResolvedField } from '@es-schema/schema'
import type { FieldShape } from '../state/definition.js'

export interface FieldMatch {
  readonly field: ResolvedField
  /** The stored name under which its values are now. */
  readonly from: string
  /** Undefined for a field that the last definition did not have. */
  readonly shape: FieldShape | undefined
}

export interface FieldMatches {
  readonly matches: readonly FieldMatch[]
  readonly removed: readonly FieldShape[]
}

/**
 * Pairs each field of one object with the stored field that holds its values now. `shapes` are the
 * last applied definition's fields; `isMapped` also knows those that only the mapping has.
 */
export function matchFields(
  fields: readonly ResolvedField[],
  shapes: readonly FieldShape[],
  isMapped: (stored: string) => boolean,
): FieldMatches {
  const before = new Map(shapes.map((shape) => [shape.stored, shape]))
  const byName = new Map(shapes.map((shape) => [shape.name, shape]))
  const byOldName = new Map(shapes.map((shape) => [shape.renamedFrom, shape]))
  const declared = new Map(fields.map((field) => [field.storedName, field]))
  const exists = (stored: string) => before.has(stored) || isMapped(stored)

  function pendingRename({ storedName, declared: { renamedFrom } }: ResolvedField) {
    if (renamedFrom === undefined || !exists(renamedFrom)) return undefined
    return before.get(storedName)?.renamedFrom === renamedFrom ? undefined : renamedFrom
  }

  // Each clue proposes a stored name for a field, and the surest come first: `@renamedFrom`; both
  // names unchanged; the same stored name under a new name; the same name with a new `@map`; a
  // stored name that merely exists. A clue is tried on all fields before the next, so a weak one
  // cannot take a stored field that a surer one would give to another.
  const clues: ((field: ResolvedField) => string | undefined)[] = [
    pendingRename,
    ({ name, storedName }) => (before.get(storedName)?.name === name ? storedName : undefined),
    ({ name, storedName }) => (byName.has(name) ? undefined : before.get(storedName)?.stored),
    ({ name }) => byName.get(name)?.stored,
    ({ storedName }) => (exists(storedName) ? storedName : undefined),
    // A rollback takes a rename back.
    ({ storedName }) => byOldName.get(storedName)?.stored,
  ]
  const sources = new Map<ResolvedField, string>()
  const taken = new Set<string>()
  for (const clue of clues) {
    for (const field of fields) {
      const from = sources.has(field) ? undefined : clue(field)
      if (from === undefined || taken.has(from)) continue
      sources.set(field, from)
      taken.add(from)
    }
  }

  const matches = fields.map((field) => {
    const from = sources.get(field)
    return {
      field,
      from: from ?? field.storedName,
      shape: from === undefined ? undefined : before.get(from),
    }
  })
  // A field that was added first and given `@renamedFrom` later keeps the values it has gained.
  const stays = ({ name, stored }: FieldShape) =>
    taken.has(stored) || declared.get(stored)?.name === name
  return { matches, removed: shapes.filter((shape) => !stays(shape)) }
}
