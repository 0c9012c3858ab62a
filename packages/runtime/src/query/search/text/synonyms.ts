import { memoize } from '@es-schema/core'
import { parseSynonymRule, type Model } from '@es-schema/schema'
import { fold, type TypedWord } from './typed-words.js'

/** A run of the typed words, from `first` to `last`, and the terms that may stand for it. */
export interface FoundSynonyms {
  readonly first: number
  readonly last: number
  readonly terms: readonly string[]
  /** Set where the run is only like the rule's term: it applies if each pair has one stem. */
  readonly pairs?: readonly (readonly [string, string])[]
}

/** A term that people may type, and the terms that it also finds. */
interface Entry {
  readonly parts: readonly string[]
  /** The parts, folded. */
  readonly keys: readonly string[]
  readonly terms: Set<string>
}

/** The most words in a term. */
const LONGEST_RUN = 10
/** How much of a term must be typed before its synonyms show. */
const SHORTEST_PREFIX = 3

/** The entries by their first two letters. */
const entriesOf = memoize(({ synonyms = [] }: Model): Map<string, Entry[]> => {
  const entries = new Map<string, Entry>()
  for (const rule of synonyms.flatMap(({ rules }) => rules.map(parseSynonymRule))) {
    if ('problem' in rule) continue
    for (const typed of rule.from) {
      const parts = partsOf(typed)
      const keys = parts.map(fold)
      const entry = entries.get(keys.join(' ')) ?? { parts, keys, terms: new Set() }
      entries.set(keys.join(' '), entry)
      for (const term of rule.to) if (term !== typed) entry.terms.add(term)
    }
  }
  const byStart = new Map<string, Entry[]>()
  for (const entry of entries.values()) {
    const start = entry.keys.join('').slice(0, 2)
    if (!byStart.get(start)?.push(entry)) byStart.set(start, [entry])
  }
  return byStart
})

/** Case, accents, spaces and hyphens do not count. Under `isUnfinished` the last word is a prefix. */
export function findSynonyms(
  model: Model,
  words: readonly TypedWord[],
  isUnfinished: boolean,
): FoundSynonyms[] {
  if (!model.synonyms) return []
  const byStart = entriesOf(model)
  const typed = words.map(({ text }) => partsOf(text))
  const found: FoundSynonyms[] = []
  for (const first of words.keys()) {
    for (let last = first; last < Math.min(words.length, first + LONGEST_RUN); last++) {
      const parts = typed.slice(first, last + 1).flat()
      const keys = parts.map(fold)
      const letters = keys.join('')
      const isPrefix =
        isUnfinished && last === words.length - 1 && letters.length >= SHORTEST_PREFIX
      for (const entry of byStart.get(letters.slice(0, 2)) ?? []) {
        const wanted = entry.keys.join('')
        const run = () => ({ first, last, terms: [...entry.terms] })
        const isBegun = isPrefix && keys.length === entry.keys.length && wanted.startsWith(letters)
        if (wanted === letters || isBegun) found.push(run())
        else if (areAlike(keys, entry.keys))
          found.push({ ...run(), pairs: differingPairs(parts, entry.parts) })
      }
    }
  }
  return found.filter(({ terms }) => terms.length > 0)
}

/** The words of a term, without an elided article or a possessive. "c++" is not "c". */
function partsOf(text: string): string[] {
  const plain = text.toLowerCase().replace(/(?<!\p{L})\p{L}{1,2}['’](?=\p{L}{2})|['’]s\b/gu, '')
  return plain.match(/[\p{L}\p{M}\p{N}\p{So}]+[+#]*/gu) ?? []
}

/** Whether the words could be forms of each other, which only a stemmer can tell. */
function areAlike(some: readonly string[], others: readonly string[]): boolean {
  if (some.length !== others.length) return false
  return some.every((word, at) => {
    const other = others[at] ?? ''
    if (word === other) return true
    const shared = Math.max(2, Math.min(word.length, other.length) - 3)
    return !/[\d+#]/.test(word + other) && word.slice(0, shared) === other.slice(0, shared)
  })
}

function differingPairs(some: readonly string[], others: readonly string[]) {
  return some
    .map((word, at) => [word, others[at] ?? ''] as const)
    .filter(([word, other]) => fold(word) !== fold(other))
}
