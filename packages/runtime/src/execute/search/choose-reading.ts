import type { SearchOperation } from '../../query/search/search.js'
import { isByRelevance, type ParsedText, type Reading } from '../../query/search/text-query.js'
import { withReading } from '../../query/search/text/reading.js'
import { canWiden } from '../../query/search/text/unfinished-word.js'
import { MAX_TRACKED_WORDS } from '../../query/search/text/word-bits.js'
import { loosen, type WordCounts } from '../../query/search/text/word-counts.js'
import { correctTypos } from './correct-typos.js'
import { confirmSynonyms, countWords, type TextProbe } from './text-probe.js'

/** A first page that is worth showing. Under another order, each further row would get in the way. */
const ENOUGH_ROWS = 10

export interface FirstPage {
  readonly total: number
  readonly hits: readonly { readonly highlight: object }[]
}

/** The reading, where the search for the text as typed settles it. Else the words must be counted. */
export function readingAtOnce(
  operation: SearchOperation,
  typed: ParsedText,
  { total, hits }: FirstPage,
): Reading | undefined {
  const { mode, words, wanted, hasLanguage } = typed
  if ((mode !== 'words' && mode !== 'prefix') || words.length === 0) return {}
  if (!hasLanguage) return total === 0 && canWiden(typed) ? { isWidened: true } : {}
  if (wanted !== 'most' && words.length > MAX_TRACKED_WORDS) return {}
  // The rows of a hybrid search need not have any word.
  if (operation.knn || total < enoughRows(operation, typed)) return undefined
  if (wanted === 'many') return {}
  const mayHideTypos = wanted === 'some' && words.length > 1
  // The text may be only stop words, which are marked once that is known.
  const isUnmarked =
    operation.highlights.length > 0 && hits.every((hit) => Object.keys(hit.highlight).length === 0)
  return mayHideTypos || isUnmarked ? undefined : {}
}

/**
 * Counts the rows by the words that they have. Then, each only if needed: widens an unfinished
 * word, corrects the words that no row has, and wants fewer words. No step depends on the page, so
 * each page gets the same reading.
 */
export async function chooseReading(
  probe: TextProbe,
  operation: SearchOperation,
  typed: ParsedText,
): Promise<Reading> {
  const { words, wanted } = typed
  let reading: Reading = {}
  const count = async (next: Reading) =>
    countWords(probe, await confirmSynonyms(probe, withReading(typed, next)))
  let counts = await count(reading)
  if (canWiden(typed) && words.length <= MAX_TRACKED_WORDS && !hasAllWords(counts)) {
    const widened = await count({ isWidened: true })
    if (
      mostWords(widened) > mostWords(counts) ||
      unknownWords(widened).length < unknownWords(counts).length
    )
      [reading, counts] = [{ isWidened: true }, widened]
  }
  const { corrections, hasWholeMatch } = await correctTypos(probe, withReading(typed, reading), {
    counted: counts.counted,
    unknown: unknownWords(counts),
  })
  if (corrections.length > 0) {
    reading = { ...reading, corrections }
    if (wanted === 'many' || (hasWholeMatch && wanted !== 'some')) return reading
    counts = await count(reading)
  }

  const { counted, joined } = counts
  if (counted.length === 0) return { needed: 'all' }
  if (joined) reading = { ...reading, joined }
  if (wanted === 'most')
    return withoutIdleCorrections({
      ...reading,
      ...loosen(typed, counts, enoughRows(operation, typed)),
    })
  if (wanted === 'all') return hasAllWords(counts) ? reading : {}
  if (wanted === 'many' || counted.length === words.length) return reading
  return { ...reading, skipped: [...words.keys()].filter((at) => !counted.includes(at)) }
}

function enoughRows({ rows }: SearchOperation, { mode, wanted, words }: ParsedText): number {
  const mayLoosen = mode === 'words' && wanted !== 'all' && words.length > 1
  return mayLoosen && isByRelevance(rows.order) ? ENOUGH_ROWS : 1
}

function mostWords({ groups }: WordCounts): number {
  return groups.reduce((most, { size }) => Math.max(most, size), 0)
}

function hasAllWords(counts: WordCounts): boolean {
  return mostWords(counts) === counts.counted.length
}

function unknownWords({ counted, groups }: WordCounts): number[] {
  if (counted.some((at) => at >= MAX_TRACKED_WORDS)) return []
  return counted.filter((at) => groups.every(({ words }) => words?.includes(at) === false))
}

/** A word that is left out after all is reported as it was typed. */
function withoutIdleCorrections({ corrections = [], ...reading }: Reading): Reading {
  const used = corrections.filter(([position]) => !reading.ignored?.includes(position))
  return used.length > 0 ? { ...reading, corrections: used } : reading
}
