import { own, type ResolvedField } from '@es-schema/schema'
import { nodeAt } from '../plan/mapping-tree.js'
import { matchFields } from '../plan/match-fields.js'
import type { FieldShape } from '../state/definition.js'
import type { StoredMoves } from '../state/history.js'
import type { HeldObject } from './held-object.js'

/**
 * Where the index keeps one of a client's fields. `'absent'`: nowhere. `'unclear'`: two fields have
 * traded names, and nothing says whether the client is from before or after that.
 */
export type HeldMatch =
  { readonly from: string; readonly shape: FieldShape | undefined } | 'absent' | 'unclear'

/** `isOld` says that the index once had the client's definition, and has a later one now. */
export function matchHeld(
  fields: readonly ResolvedField[],
  held: HeldObject,
  isOld: boolean,
  moves: StoredMoves = {},
): Map<ResolvedField, HeldMatch> {
  const shapes = held.shapes ?? []
  const isMapped = (stored: string) => !!nodeAt(held.node, stored) || held.runtime.has(stored)
  const shapeAt = (stored: string) => shapes.find((shape) => shape.stored === stored)
  const fieldAt = (stored: string) => fields.find((field) => field.storedName === stored)
  const matches = new Map<ResolvedField, HeldMatch>()
  const take = (field: ResolvedField, from: string) =>
    matches.set(field, { from, shape: shapeAt(from) })

  for (const field of fields) {
    const from = own(moves, field.storedPath)?.slice(held.storedPrefix.length)
    if (from === undefined) continue
    if (shapeAt(from)) take(field, from)
    else matches.set(field, 'absent')
  }

  // A rename that the client does not know of, where the record has no moves for its definition.
  for (const { stored, renamedFrom } of shapes) {
    const field = renamedFrom === undefined ? undefined : fieldAt(renamedFrom)
    const namesake = fieldAt(stored)
    if (!field || matches.has(field) || namesake?.declared.renamedFrom === renamedFrom) continue
    const isTraded = namesake !== undefined && shapeAt(field.storedName) !== undefined
    if (!namesake || (isTraded && isOld)) take(field, stored)
    else if (isTraded) matches.set(field, 'unclear').set(namesake, 'unclear')
  }
  const isTaken = (stored: string) =>
    [...matches.values()].some((match) => typeof match === 'object' && match.from === stored)

  // Another service has names of its own, so only an old instance follows a field by its name.
  for (const field of isOld ? [] : fields) {
    const { storedName, declared } = field
    const isPending = declared.renamedFrom !== undefined && shapeAt(declared.renamedFrom)
    const isThere = shapeAt(storedName) !== undefined || isMapped(storedName)
    if (!matches.has(field) && !isPending && isThere && !isTaken(storedName))
      take(field, storedName)
  }

  const isFree = (stored: string) => !isTaken(stored)
  const rest = fields.filter((field) => !matches.has(field))
  const free = shapes.filter(({ stored }) => isFree(stored))
  const found = matchFields(rest, free, (stored) => isFree(stored) && isMapped(stored)).matches
  for (const { field, from, shape } of found) if (shape) take(field, from)
  for (const { field, from } of found) {
    if (matches.has(field)) continue
    if (isMapped(from) && isFree(from) && !shapeAt(from)) take(field, from)
    else matches.set(field, 'absent')
  }

  // An id that the client keeps in `_id` alone is the index's id, whatever its name there.
  const id = fields.find((field) => field.origin === 'id' && matches.get(field) === 'absent')
  if (id && held.id !== undefined && isFree(held.id)) take(id, held.id)
  return matches
}
