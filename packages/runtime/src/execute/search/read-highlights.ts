import { own } from '@es-schema/schema'
import { elementLimit } from '../../query/elements/inner-hits.js'
import type { QueryContext } from '../../query/query-context.js'
import type { RawHit } from '../../query/request/search-response.js'
import { MARK_TAGS, type ParsedHighlight } from '../../query/search/highlight.js'
import { mergeFragments, parseFragment, printFragment, type Fragment } from './merge-marks.js'
import { readElements } from './read-elements.js'

/** The server's own default. */
const DEFAULT_FRAGMENTS = 5

export function readHighlights(
  context: QueryContext,
  highlights: readonly ParsedHighlight[],
  hit: RawHit,
): Record<string, string[]> {
  const result: Record<string, string[]> = {}
  for (const highlight of highlights) {
    const fragments = fragmentsOf(context, highlight, hit)
    if (fragments.length > 0) result[highlight.name] = fragments
  }
  return result
}

function fragmentsOf(context: QueryContext, highlight: ParsedHighlight, hit: RawHit): string[] {
  const { name, field, paths, tags, settings } = highlight
  const listsIn = ({ highlight: found = {} }: RawHit) =>
    paths.map((path) => own(found, path)).filter((list) => list !== undefined)
  if (!hit.inner_hits && !tags) {
    const [only = [], other] = listsIn(hit)
    if (!other) return only
  }
  const wanted = settings.number_of_fragments ?? DEFAULT_FRAGMENTS
  // The row has the fragments itself, unless a filter chose among the elements of a list.
  const found = readElements(hit, 'highlight', field)
  const fragments = [hit, ...found.elements].flatMap((each) =>
    mergeFragments(
      listsIn(each).map((list) => list.map(parseFragment)),
      wanted === 0,
    ),
  )
  if (found.isCut && (wanted === 0 || fragments.length < wanted)) {
    context.warn(
      `The highlights of \`${name}\` come from the first ${elementLimit(context.model)} matching elements of a row, and one has more. Raise \`max_inner_result_window\` in the model's @@settings.`,
    )
  }
  const kept = wanted === 0 ? fragments : mostMarked(fragments, wanted)
  return kept.map((fragment) => printFragment(fragment, tags ?? MARK_TAGS))
}

/** They stay in their order. */
function mostMarked(fragments: readonly Fragment[], count: number): Fragment[] {
  const best = new Set(
    fragments.toSorted((a, b) => b.marks.length - a.marks.length).slice(0, count),
  )
  return fragments.filter((fragment) => best.has(fragment))
}
