import type { Query } from '../where/condition.js'

/** A score is a 32-bit float, which has this many binary digits. */
const DIGITS = 24

export interface ScoredId {
  readonly id: string
  /** Undefined where there is only one index. */
  readonly index: string | undefined
  readonly score: number
}

/**
 * Matches just these rows, each with its score. A clause for each row would pass the server's
 * limit, so there is one for each binary digit of the scores, with the rows that have it set.
 */
export function scoredIds(rows: readonly ScoredId[]): Query {
  const highest = rows.reduce((most, { score }) => Math.max(most, score), 2 ** -DIGITS)
  const unit = 2 ** (Math.floor(Math.log2(highest)) + 1 - DIGITS)
  const should = Array.from({ length: DIGITS }, (_, digit) => {
    const having = rows.filter(({ score }) => (Math.floor(score / unit) >> digit) & 1)
    return { constant_score: { filter: idsQuery(having), boost: unit * 2 ** digit } }
  })
  return { bool: { filter: idsQuery(rows), should } }
}

export function idsQuery(rows: readonly ScoredId[]): Query {
  const should = [...new Set(rows.map(({ index }) => index))].map((index) => {
    const ids = { ids: { values: rows.filter((row) => row.index === index).map(({ id }) => id) } }
    return index === undefined ? ids : { bool: { filter: [ids, { term: { _index: index } }] } }
  })
  return should.length > 1 ? { bool: { should } } : (should[0] ?? { match_none: {} })
}
