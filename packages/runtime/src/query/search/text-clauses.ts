import type { Query } from '../where/condition.js'
import { exactPath } from '../where/exact-path.js'
import { inForms, weightedPaths, type SearchedField } from './searched-fields.js'
import type { ParsedText } from './text-query.js'

/** The best field counts in full, and each other one by this share. */
const TIE_BREAKER = 0.3

/** The automaton behind a case-insensitive lookup has a small size limit. */
export const LONGEST_WHOLE_VALUE = 200

export type Settings = Readonly<Record<string, unknown>>

export function anyOf(clauses: readonly Query[]): Query {
  return clauses.length === 1 && clauses[0] ? clauses[0] : { bool: { should: clauses } }
}

/** A `multi_match` over the fields. Fields inside lists of objects take one each per list. */
export function matchIn(fields: readonly SearchedField[], text: string, settings: Settings = {}) {
  return perList(fields, (some) => [
    {
      multi_match: {
        query: text,
        fields: weightedPaths(some),
        tie_breaker: TIE_BREAKER,
        ...settings,
      },
    },
  ])
}

/** `lenient` passes over fields that keep no positions. */
export function phraseIn(fields: readonly SearchedField[], text: string): Query {
  return matchIn(fields, text, { type: 'phrase', lenient: true })
}

/** Scores a field once more where the text is its whole value (`term`) or its start (`prefix`). */
export function wholeValue(
  { fields, text }: ParsedText,
  lookup: 'term' | 'prefix',
  settings: Settings = {},
): Query[] {
  const exact = withWholeValues(fields)
  if (exact.length === 0 || text.length > LONGEST_WHOLE_VALUE) return []
  const clauseOf = (searched: SearchedField): Query => ({
    bool: {
      filter: {
        [lookup]: { [exactPath(searched.field)]: { value: text, case_insensitive: true } },
      },
      should: {
        multi_match: {
          query: text,
          fields: weightedPaths(inForms([searched], 'words')),
          ...settings,
        },
      },
    },
  })
  return [perList(exact, (some) => some.map(clauseOf))]
}

export function withWholeValues(fields: readonly SearchedField[]): SearchedField[] {
  return fields.filter(
    ({ field }) => field.operators.includes('equals') || field.operators.includes('has'),
  )
}

export function perList(
  fields: readonly SearchedField[],
  clausesOf: (fields: readonly SearchedField[]) => Query[],
): Query {
  const paths = new Set(fields.map(({ field }) => field.nestedPath))
  const queries = [...paths].flatMap((path) => {
    const clauses = clausesOf(fields.filter(({ field }) => field.nestedPath === path))
    if (path === undefined) return clauses
    return { nested: { path, query: bestOf(clauses), score_mode: 'max', ignore_unmapped: true } }
  })
  return bestOf(queries)
}

function bestOf(queries: readonly Query[]): Query {
  if (queries.length <= 1) return queries[0] ?? { match_none: {} }
  return { dis_max: { queries, tie_breaker: TIE_BREAKER } }
}

export interface CompiledText {
  readonly query: Query
  /** Finds the same words at less cost, for highlighting. */
  readonly marks: Query
}
