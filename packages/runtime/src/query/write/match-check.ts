import { allFields, type ResolvedField } from '@es-schema/schema'
import { aliasFilterOf } from '../fit/alias-filter.js'
import type { QueryContext } from '../query-context.js'
import type { RawHit } from '../request/search-response.js'
import { updateLines } from '../update/update-lines.js'
import type { FieldUpdate } from '../update/update-script.js'
import { isSelfContained, matchesAll, type Filter } from '../where/parse-where.js'
import { unchangedGuard } from '../where/unique-where.js'
import { actionLine, sameRowAs } from './action-line.js'

/**
 * How a write makes sure that a row which a search found still matches the filter: the row was not
 * written since, or the fields that the filter reads are as they were. No fields means no check.
 */
export type MatchCheck = 'unwritten' | readonly ResolvedField[]

/** The cheapest check, since it needs no values. */
export function firstCheck({ view }: QueryContext, where: Filter): MatchCheck {
  return matchesAll(where) && view.filters.length === 0 ? [] : 'unwritten'
}

/**
 * For a row that failed the first check, and may be one that is written all the time. Its values
 * are compared, unless other fields can decide too, through `raw`, a runtime field or `@copyTo`, or
 * `_source` may lack them.
 */
export function laterCheck(context: QueryContext, where: Filter): MatchCheck {
  const { model } = context
  const named = model.fields.filter(
    (field) => where.fields.includes(field) && field.origin !== 'id',
  )
  const fields = [...new Set([...named, ...(aliasFilterOf(context)?.fields ?? [])])]
  const parts = fields.flatMap((field) => [
    field,
    ...(field.embedded ? allFields(field.embedded) : []),
  ])
  return !where.hasRaw && parts.every((field) => isSelfContained(model, field))
    ? fields
    : 'unwritten'
}

/** The update of a hit, or its delete if `updates` is null, which the server makes only if the check holds. */
export function matchedRowLines(
  hit: RawHit,
  updates: readonly FieldUpdate[] | null,
  check: MatchCheck,
): string {
  const { _index, _version = -1, _source = {} } = hit
  const key = { id: hit._id, routing: hit._routing }
  if (check !== 'unwritten') {
    if (!updates && check.length === 0) return actionLine('delete', key)
    const guards = check.map((field) => unchangedGuard(field, _source))
    return updateLines(key, { changes: updates, guards })
  }
  // An update that named the concrete index would create it once it is gone, so the script checks.
  return updates
    ? updateLines(key, { changes: updates, index: _index, version: _version })
    : actionLine('delete', key, sameRowAs(hit))
}
