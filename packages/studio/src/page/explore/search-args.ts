import { allFields, type ResolvedModel } from '@es-schema/schema'
import type { Args } from '../../protocol.js'
import { fromText } from '../data/value-text.js'
import type { View } from '../data/view.js'
import type { FacetChoice } from './choose-facets.js'
import { whereOf } from './filter-input.js'

export const PAGE_SIZE = 25

/** The arguments of the one `search` call that gives everything on screen. */
export function searchArgs(model: ResolvedModel, view: View, facets: readonly FacetChoice[]): Args {
  const conditions = view.filters.map((filter) => whereOf(model, filter))
  const hasText = view.query.trim() !== ''
  const texts = allFields(model).filter(
    (field) => field.textPath !== undefined && field.origin === 'source',
  )
  return {
    query: hasText ? view.query : undefined,
    where: conditions.length > 1 ? { AND: conditions } : conditions[0],
    orderBy: view.sort === '' ? undefined : orderOf(view.sort),
    highlight:
      hasText && texts.length > 0
        ? Object.fromEntries(texts.map(({ path }) => [path, true]))
        : undefined,
    facets:
      facets.length > 0
        ? Object.fromEntries(facets.map((facet) => [facet.field.path, facetOf(facet, view)]))
        : undefined,
    page: view.page,
    pageSize: PAGE_SIZE,
  }
}

function orderOf(sort: string): unknown {
  const names = sort.replace(/^-/, '').split('.')
  return names.reduceRight<unknown>(
    (inner, name) => ({ [name]: inner }),
    sort.startsWith('-') ? 'desc' : 'asc',
  )
}

function facetOf({ field, interval }: FacetChoice, { chosen }: View): unknown {
  if (interval !== undefined) return { interval }
  const selected = chosen
    .filter(([path]) => path === field.path)
    .map(([path, text]) => fromText(field, text, path))
  return selected.length > 0 ? { selected } : true
}
