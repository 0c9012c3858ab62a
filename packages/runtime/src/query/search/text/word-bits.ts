import type { Query } from '../../where/condition.js'
import type { ParsedText } from '../text-query.js'
import { joinedMatches, plainMatches } from './word-clauses.js'

/** A score is a float, which holds this many bits exactly. */
const BITS = 24

/** Each word may take two bits. */
export const MAX_TRACKED_WORDS = BITS / 2

/** One bit of a row's score. It is set if any of the clauses matches. */
export interface WordBit {
  readonly value: number
  readonly clauses: readonly Query[]
  /** The positions of the words that the row then has. */
  readonly words: readonly number[]
  /** It has them written apart, or as one with a neighbour. */
  readonly isJoined: boolean
}

/**
 * The bits by which a score tells which words a row has. Those for plain matches are the high ones,
 * so no row scores more than one that has all the words plainly.
 */
export function wordBits(query: ParsedText): WordBit[] {
  const positions = [...query.words.keys()]
  const plain = positions.map((at) => ({ clauses: plainMatches(query, at), words: [at] }))
  const joined = positions.map((at) => ({ clauses: joinedMatches(query, at), words: [at] }))
  const shared = oneForEachClause(joined)
  const low = plain.length + shared.length <= BITS ? shared : joined
  return [...low, ...plain]
    .map((bit, place) => ({ ...bit, value: 2 ** place, isJoined: place < low.length }))
    .filter(({ clauses }) => clauses.length > 0)
}

/** The words of a row with this score, and those among them that it has joined. */
export function wordsOfScore(bits: readonly WordBit[], score: number, counted: readonly number[]) {
  const set = bits.filter(({ value }) => score & value)
  const among = (some: readonly WordBit[]) =>
    counted.filter((position) => some.some(({ words }) => words.includes(position)))
  return { words: among(set), joined: among(set.filter(({ isJoined }) => isJoined)) }
}

type Matches = Pick<WordBit, 'clauses' | 'words'>

/** "Dishwasher" stands for both words of "dish washer", and the server need look for it only once. */
function oneForEachClause(matches: readonly Matches[]): Matches[] {
  const byClause = new Map<string, Matches>()
  for (const { clauses, words } of matches) {
    for (const clause of clauses) {
      const key = JSON.stringify(clause)
      const earlier = byClause.get(key)?.words ?? []
      byClause.set(key, { clauses: [clause], words: [...earlier, ...words] })
    }
  }
  return [...byClause.values()]
}
