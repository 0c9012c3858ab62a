import type { ParsedText } from '../text-query.js'
import type { FoundSynonyms } from './synonyms.js'
import { endOf, hasCjk, replaceParts, type TypedWord } from './typed-words.js'

const QUOTED = String.raw`"(?:\\.|[^"\\])*"(?:~\d*)?`
/** Parts of a query in which a word is no term of its own: phrases, ranges and patterns. */
const ENCLOSED = {
  simple: new RegExp(String.raw`\\.|${QUOTED}`, 'gsu'),
  lucene: new RegExp(String.raw`\\.|${QUOTED}|[[{][^\]}]*[\]}]|/(?:\\.|[^/\\])*/`, 'gsu'),
}
/** Beyond this many ways to word a phrase, only one of its terms is replaced at a time. */
const MAX_WORDINGS = 64

interface Run {
  readonly start: number
  readonly end: number
  readonly terms: readonly string[]
}

/** The text as it was typed, and then with its synonyms in place. */
export function wordingsOf({ text, words, synonyms }: ParsedText): string[] {
  return wordings(text, runsOf(words, synonyms))
}

/** The text of the mode `'simple'` or `'lucene'`, with its synonyms written out in that syntax. */
export function expandSyntax(query: ParsedText, mode: 'simple' | 'lucene'): string {
  const { text, words, synonyms, hasLanguage } = query
  const [or, and] = mode === 'simple' ? [' | ', ' + '] : [' OR ', ' AND ']
  const runs = runsOf(words, synonyms)
  const enclosed = Array.from(text.matchAll(ENCLOSED[mode]), ({ 0: part, index }) => ({
    part,
    start: index,
    end: index + part.length,
  }))
  const phrases = enclosed.flatMap(({ part, start, end }) => {
    const inside = runs
      .filter((run) => part.startsWith('"') && start < run.start && run.end < end)
      .map((run) => ({
        ...{ start: run.start - start, end: run.end - start },
        terms: run.terms.map((term) => term.replace(/["\\]/g, ' ')),
      }))
    return inside.length === 0 ? [] : { start, end, text: `(${wordings(part, inside).join(or)})` }
  })
  // The words field holds Chinese and Japanese as single characters, which must stay together.
  const plainOf = (word: string) => (hasLanguage && hasCjk(word) ? `"${word}"` : word)
  const lone = words.map((word) => ({ start: word.start, end: endOf(word), terms: [] }))
  const isFree = (run: Run) =>
    isPlainTerm(text, run) &&
    enclosed.every(({ start, end }) => end <= run.start || run.end <= start)
  const terms = apart([...runs, ...lone].filter(isFree)).map(({ start, end, terms: others }) => {
    const typed = text.slice(start, end).replace(/\S+/g, plainOf)
    const groups = others.map((term) => term.split(' ').map(escaped).map(plainOf).join(and))
    const all = [typed, ...groups].map((group) => `(${group})`).join(or)
    return { start, end, text: others.length === 0 ? typed : `(${all})` }
  })
  return replaceParts(
    text,
    [...phrases, ...terms].sort((a, b) => a.start - b.start),
  )
}

/** Not a field's name, an operator, a pattern, or words that an operator or a bracket divides. */
function isPlainTerm(text: string, { start, end }: Run): boolean {
  const term = text.slice(start, end)
  const [before, after] = [text.charAt(start - 1), text.charAt(end)]
  if (/[()|+:"*?~^]|\s[-!]|\b(AND|OR|NOT)\b/.test(term)) return false
  return /\s/.test(term)
    ? /^[\s(|]?$/.test(before) && /^[\s)|]?$/.test(after)
    : /^[\s(|+:!-]?$/.test(before) && /^[\s)|+^]?$/.test(after)
}

function escaped(word: string): string {
  return word
    .toLowerCase()
    .replace(/[<>]/g, '')
    .replace(/[^\p{L}\p{N}\p{M}]/gu, '\\$&')
}

/** Those that cover the same words are joined. */
function runsOf(words: readonly TypedWord[], synonyms: readonly FoundSynonyms[]): Run[] {
  const runs = new Map<string, Run>()
  for (const { first, last, terms } of synonyms) {
    const [start, end] = [words[first]?.start ?? 0, endOf(words[last] ?? { text: '', start: 0 })]
    const earlier = runs.get(`${start} ${end}`)?.terms ?? []
    runs.set(`${start} ${end}`, { start, end, terms: [...earlier, ...terms] })
  }
  return [...runs.values()]
}

/** From left to right, the longest of those that overlap. */
function apart(runs: readonly Run[]): Run[] {
  const kept: Run[] = []
  for (const run of runs.toSorted((a, b) => a.start - b.start || b.end - a.end))
    if (run.start >= (kept.at(-1)?.end ?? 0)) kept.push(run)
  return kept
}

function wordings(text: string, runs: readonly Run[]): string[] {
  const replaced = (within: string, run: Run) =>
    run.terms.map((term) => replaceParts(within, [{ ...run, text: term }]))
  const oneAtATime = runs.flatMap((run) => replaced(text, run))
  const disjoint = apart(runs)
  const count = disjoint.reduce((product, { terms }) => product * (terms.length + 1), 1)
  // From the right, so that a replacement leaves the offsets before it as they are.
  const combined = (count > MAX_WORDINGS ? [] : disjoint).reduceRight(
    (texts, run) => texts.flatMap((each) => [each, ...replaced(each, run)]),
    [text],
  )
  return [...new Set([...combined, ...oneAtATime])]
}
