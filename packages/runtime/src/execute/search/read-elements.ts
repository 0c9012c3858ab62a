import { decodeElements, type Row } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import { innerHitsPrefix, type ElementPurpose } from '../../query/elements/inner-hits.js'
import type { ElementPlace, InnerHits, RawHit } from '../../query/request/search-response.js'
import { type ParsedMatches } from '../../query/search/matches.js'

export interface FoundElements {
  /** Each once, in the order of their list. */
  readonly elements: RawHit[]
  /** More have matched than the server gave. */
  readonly isCut: boolean
}

/** The inner hits that `innerHitClauses` asked for, by the routes that the row took. */
export function readElements(
  hit: RawHit,
  purpose: ElementPurpose,
  field: ResolvedField,
): FoundElements {
  const prefix = innerHitsPrefix(purpose, field)
  const byPlace = new Map<string, RawHit>()
  let isCut = false
  function collect({ hits: { hits, total } }: InnerHits, route: string): void {
    isCut ||= total.value > hits.length
    for (const element of hits) {
      const inner = element.inner_hits?.[route]
      if (inner) collect(inner, route)
      else byPlace.set(placeOf(element._nested), element)
    }
  }
  for (const [route, found] of Object.entries(hit.inner_hits ?? {}))
    if (route.startsWith(prefix) && !hit.matched_queries?.includes(route)) collect(found, route)
  const sorted = [...byPlace].sort(([a], [b]) => (a < b ? -1 : 1))
  return { elements: sorted.map(([, element]) => element), isCut }
}

export function readMatches(
  matches: readonly ParsedMatches[],
  hit: RawHit,
): Record<string, { items: Row[]; hasMore: boolean }> {
  return Object.fromEntries(
    matches.map((list) => {
      const worded = readElements(hit, 'text', list.field)
      const { elements, isCut } =
        worded.elements.length > 0 ? worded : readElements(hit, 'filter', list.field)
      const sources = elements.slice(0, list.take).map(({ _source = {} }) => _source)
      const items = decodeElements(list.field, sources, hit)
      return [list.field.path, { items, hasMore: isCut || elements.length > list.take }]
    }),
  )
}

/** A text that sorts as the positions do. */
function placeOf(place: ElementPlace | undefined): string {
  return place ? String(place.offset).padStart(10, '0') + placeOf(place._nested) : ''
}
