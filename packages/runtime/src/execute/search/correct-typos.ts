import type { ParsedText } from '../../query/search/text-query.js'
import { CLAUSE_BUDGET } from '../../query/search/text/simplified.js'
import { bare, fold } from '../../query/search/text/typed-words.js'
import {
  candidateCheckBody,
  candidatesBody,
  editsFor,
  respell,
  type Candidate,
} from '../../query/search/text/typo-requests.js'
import { analysisBody } from '../../query/search/text/word-counts.js'
import { stopWordsAmong, type Suggested, type TextProbe } from './text-probe.js'

/** For each word. Most may be of no use, if the filter leaves out most rows. */
const MAX_CANDIDATES = 50
/** A word this short is near so many others that a row must have its correction with another word. */
const SHORT_WORD = 4

interface Corrected {
  readonly corrections: (readonly [number, string])[]
  /** Some row is known to have all the words of the corrected text. */
  readonly hasWholeMatch: boolean
}

interface CheckedCandidates {
  readonly candidates?: {
    readonly buckets: readonly { doc_count: number; fit?: { value: number | null } }[]
  }
}

/**
 * A correction for each of the words at these positions, where some row within the filter has one.
 * The best fits the rest of the text best, then has the fewest edits, and then the most rows.
 * Stop words have the most rows whatever was meant, so among equals they come last, unless the typed
 * word has just their letters: "wras" is "wars" and not "was", but "teh" is "the".
 */
export async function correctTypos(
  probe: TextProbe,
  query: ParsedText,
  { counted, unknown }: { counted: readonly number[]; unknown: readonly number[] },
): Promise<Corrected> {
  const positions = unknown.filter((at) => editsFor(query, query.words[at]?.text ?? '') > 0)
  if (positions.length === 0) return { corrections: [], hasWholeMatch: false }
  const known = counted.filter((position) => !unknown.includes(position))
  const { suggest } = await probe.send(candidatesBody(query, positions, MAX_CANDIDATES))
  const candidates = candidatesIn(query, (suggest ?? {}) as Suggested)
  // Each takes a clause in each field, and has to leave room for the other words.
  const perRequest = Math.max(1, Math.floor(CLAUSE_BUDGET / 3 / query.fields.length))
  const checked = []
  for (let start = 0; start < candidates.length; start += perRequest) {
    const some = candidates.slice(start, start + perRequest)
    const words = some.map(({ word }) => word)
    const answer = await probe.send({
      ...candidateCheckBody(query, probe.where, some, known),
      ...analysisBody(query.fields, words),
    })
    const { aggregations } = answer
    const stopWords = stopWordsAmong(words, answer.suggest)
    const buckets = (aggregations as CheckedCandidates | undefined)?.candidates?.buckets ?? []
    for (const [at, candidate] of some.entries())
      checked.push({
        ...candidate,
        doubt: Number(stopWords.includes(at) && !hasTypedLetters(query, candidate)),
        rows: buckets[at]?.doc_count ?? 0,
        fit: buckets[at]?.fit?.value ?? 0,
      })
  }
  const needsFit = (position: number) =>
    known.length > 0 && bare(query.words[position]?.text ?? '').length <= SHORT_WORD
  const best = checked
    .filter(({ position, rows, fit }) => rows > 0 && (fit > 0 || !needsFit(position)))
    .sort(
      (a, b) =>
        b.fit - a.fit ||
        a.edits - b.edits ||
        a.doubt - b.doubt ||
        b.rows - a.rows ||
        (a.word < b.word ? -1 : 1),
    )
  const chosen = positions.flatMap((at) => best.find(({ position }) => position === at) ?? [])
  return {
    corrections: chosen.map(({ position, word }) => [position, word]),
    hasWholeMatch: unknown.length === 1 && chosen.some(({ fit }) => fit >= known.length),
  }
}

function hasTypedLetters({ words }: ParsedText, { position, word }: Candidate): boolean {
  const lettersOf = (text: string) => [...fold(text)].sort().join('')
  return lettersOf(word) === lettersOf(words[position]?.text ?? '')
}

/** A word such as "spider-mna" has several terms, and each candidate replaces one of them. */
function candidatesIn(query: ParsedText, suggested: Suggested): Candidate[] {
  const candidates = new Map<string, Candidate>()
  for (const [name, terms] of Object.entries(suggested)) {
    const position = Number.parseInt(name)
    const typed = query.words[position]?.text ?? ''
    for (const { text: term, offset, length, options } of terms) {
      for (const { text, score } of options.filter((option) => !/[\s\p{N}]/u.test(option.text))) {
        const part = respell(typed.slice(offset, offset + length), text)
        const word = typed.slice(0, offset) + part + typed.slice(offset + length)
        // The score is 1 less the edits for each letter of the shorter term.
        const edits = Math.round((1 - score) * Math.min(term.length, text.length))
        if (edits <= editsFor(query, term))
          candidates.set(`${position} ${word}`, { position, word, edits })
      }
    }
  }
  return [...candidates.values()]
}
