import { own } from '@es-schema/schema'
import type { ParsedHighlight } from '../../query/search/highlight.js'

/** A match is marked only in the sub-field that matched, so each field takes the first that has one. */
export function readHighlights(
  highlights: readonly ParsedHighlight[],
  found: Readonly<Record<string, string[]>> = {},
): Record<string, string[]> {
  const result: Record<string, string[]> = {}
  for (const { name, paths } of highlights) {
    const fragments = paths.map((path) => own(found, path)).find(Boolean)
    if (fragments) result[name] = fragments
  }
  return result
}
