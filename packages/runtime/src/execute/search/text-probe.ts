import type { SearchBody } from '../../query/request/search-request.js'
import type { CheckedResponse, ScoredText } from '../../query/request/search-response.js'
import type { SearchOperation } from '../../query/search/search.js'
import { onlyMapped } from '../../query/search/searched-fields.js'
import type { ParsedText } from '../../query/search/text-query.js'
import { forCounting } from '../../query/search/text/first-request.js'
import { MAX_TRACKED_WORDS, wordBits, wordsOfScore } from '../../query/search/text/word-bits.js'
import { isAlwaysWanted } from '../../query/search/text/word-clauses.js'
import {
  analysisBody,
  NO_ROWS,
  wordCountsBody,
  type WordCounts,
} from '../../query/search/text/word-counts.js'
import type { Query } from '../../query/where/condition.js'
import { compileWhere } from '../../query/where/parse-where.js'
import type { ModelContext } from '../model-context.js'
import { sendSearch } from '../read/send-search.js'

/** One term of a suggester's text, and where in that text it came from. */
export interface SuggestedTerm {
  readonly text: string
  readonly offset: number
  readonly length: number
  readonly options: readonly ScoredText[]
}

export type Suggested = Readonly<Record<string, readonly SuggestedTerm[]>>

interface CountedSets {
  readonly sets?: { readonly buckets: readonly { key: number; doc_count: number }[] }
}

/** Sends the small requests by which a search learns about its words. */
export interface TextProbe {
  /** The call's filter. Ticked facets are no part of it, so that they do not change the reading. */
  readonly where: Query
  send(body: SearchBody): Promise<CheckedResponse>
  /** The answers about synonyms so far, by the words. Each reading of a text asks much the same. */
  readonly analyses: Map<string, unknown>
}

export function textProbe(context: ModelContext, { rows, options }: SearchOperation): TextProbe {
  return {
    where: compileWhere(context, rows.where),
    send: (body) => sendSearch(context, body, forCounting(options)),
    analyses: new Map(),
  }
}

export async function countWords(probe: TextProbe, query: ParsedText): Promise<WordCounts> {
  const { words, fields } = query
  const texts = words.map(({ text }) => text)
  const countedIn = (suggest: unknown) => {
    const stopWords = stopWordsAmong(texts, suggest)
    return [...words.keys()].filter((at) => !stopWords.includes(at) || isAlwaysWanted(query, at))
  }
  // Where words cannot be told apart in the answer, the stop words must be known beforehand.
  const isTracked = words.length <= MAX_TRACKED_WORDS
  const known = isTracked
    ? undefined
    : countedIn((await probe.send({ ...NO_ROWS, ...analysisBody(fields, texts) })).suggest)
  const { aggregations, suggest } = await probe.send(wordCountsBody(query, probe.where, known))
  const counted = known ?? countedIn(suggest)
  const buckets = (aggregations as CountedSets | undefined)?.sets?.buckets ?? []
  if (known)
    return {
      counted,
      groups: buckets.map(({ key, doc_count }) => ({ size: key, rows: doc_count })),
    }
  const bits = wordBits(query)
  const groups = buckets.map(({ key, doc_count: rows }) => {
    const had = wordsOfScore(bits, key, counted)
    return { ...had, size: had.words.length, rows }
  })
  const joined = counted.filter((at) => groups.some((group) => group.joined.includes(at)))
  return { counted, groups, joined }
}

/** The query with those of its likely synonyms whose words have the stems of the typed ones. */
export async function confirmSynonyms(probe: TextProbe, query: ParsedText): Promise<ParsedText> {
  const { likelySynonyms, synonyms } = query
  const fields = onlyMapped(query.fields).filter(({ forms, analyzer }) => forms ?? analyzer.stems)
  if (likelySynonyms.length === 0 || fields.length === 0) return query
  const words = [...new Set(likelySynonyms.flatMap(({ pairs = [] }) => pairs.flat()))]
  const key = words.join(' ')
  const suggest =
    probe.analyses.get(key) ??
    (await probe.send({ ...NO_ROWS, ...analysisBody(fields, words) })).suggest
  probe.analyses.set(key, suggest)
  const analyses = termsOfEach(words, suggest)
  const shareStem = (pair: readonly string[]) =>
    analyses.some((terms) => {
      const [some = [], others = []] = pair.map((word) => terms[words.indexOf(word)])
      return some.some((term) => others.includes(term))
    })
  const confirmed = likelySynonyms.filter(({ pairs = [] }) => pairs.every(shareStem))
  if (confirmed.length === 0) return query
  return { ...query, synonyms: [...synonyms, ...confirmed], likelySynonyms: [] }
}

/** The positions of the words that an analyzer dropped, by the answer to `analysisBody`. */
export function stopWordsAmong(words: readonly string[], suggest: unknown): number[] {
  const analyses = termsOfEach(words, suggest)
  return [...words.keys()].filter((at) => analyses.some((terms) => !terms[at]?.length))
}

/** For each analyzer in the answer to `analysisBody`, the terms of each word. */
function termsOfEach(words: readonly string[], suggest: unknown): string[][][] {
  return Object.values((suggest ?? {}) as Suggested).map((terms) => {
    let end = -1
    return words.map((word) => {
      const start = end + 1
      end = start + word.length
      return terms
        .filter(({ offset, length }) => offset < end && start < offset + length)
        .map(({ text }) => text)
    })
  })
}
