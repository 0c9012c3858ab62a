import type { BulkAction, BulkItem } from './bulk-action.js'

/** A pipeline fails before the write begins, though the server reports these errors with a 500. */
export function isPipelineFailure({ error }: BulkItem): boolean {
  return error?.type === 'fail_processor_exception' || error?.type === 'ingest_processor_exception'
}

/**
 * The items in the order of their actions. OpenSearch puts those of the rows that a pipeline dropped
 * or failed in each other's places, so these are matched by id. That of an upsert has no id, and
 * takes a place that is left.
 */
export function inActionOrder(items: BulkItem[], actions: readonly BulkAction[]): BulkItem[] {
  if (items[0]?._index === undefined) return items
  const places = items.flatMap(({ _id, error, result }, place) =>
    (error !== undefined || result === 'noop') && _id !== actions[place]?.id ? place : [],
  )
  const stray = places.flatMap((place) => items[place] ?? [])
  const byId = new Map<number, BulkItem>()
  for (const place of places) {
    const position = stray.findIndex(({ _id }) => _id === actions[place]?.id)
    for (const item of position === -1 ? [] : stray.splice(position, 1)) byId.set(place, item)
  }
  const ordered = [...items]
  for (const place of places) {
    const item = byId.get(place) ?? stray.shift()
    if (item) ordered[place] = item
  }
  return ordered
}
