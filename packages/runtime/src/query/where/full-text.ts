import {
  expected,
  expectInteger,
  expectKeys,
  expectNumber,
  expectOneOf,
  expectString,
  expectText,
  invalid,
  isPlainObject,
  optional,
  unknownName,
} from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import { clause, type Condition, type Query } from './condition.js'
import { refuseUndefined, type FilterState } from './filter-state.js'
import { languageMatch, languagePhrase } from './language-match.js'

const MAX_TEXT_LENGTH = 10_000
const SHARED_KEYS = ['query', 'boost', 'subfield'] as const
const KINDS = {
  match: {
    type: 'match',
    keys: [...SHARED_KEYS, 'operator', 'fuzziness', 'minimumShouldMatch', 'maxExpansions'],
  },
  matchPhrase: { type: 'match_phrase', keys: [...SHARED_KEYS, 'slop'] },
  matchPhrasePrefix: {
    type: 'match_phrase_prefix',
    keys: [...SHARED_KEYS, 'slop', 'maxExpansions'],
  },
} as const
const MAX_INT = 2 ** 31 - 1

export type FullTextOperator = keyof typeof KINDS

export function fullText(
  state: FilterState,
  field: ResolvedField,
  operator: FullTextOperator,
  operand: unknown,
  path: string,
): Condition {
  refuseUndefined(state, operand, path)
  const { keys } = KINDS[operator]
  if (!isPlainObject(operand)) {
    const query = expectQueryText(operand, path)
    return clause(queryOn(field, operator, { query }), { scores: true, spansValues: false })
  }
  const options = expectKeys(operand, path, keys, `option of ${operator}`)
  const option = <T>(key: keyof typeof options, expect: (value: unknown, path: string) => T) =>
    optional(options[key], `${path}.${key}`, expect)

  const parameters = {
    query: expectQueryText(options.query, `${path}.query`),
    operator: option('operator', (value, operandPath) =>
      expectOneOf(value, operandPath, ['and', 'or']),
    ),
    fuzziness: option('fuzziness', expectFuzziness),
    minimum_should_match: option('minimumShouldMatch', expectMinimumShouldMatch),
    slop: option('slop', (value, operandPath) => expectInteger(value, operandPath, 0, MAX_INT)),
    max_expansions: option('maxExpansions', (value, operandPath) =>
      expectInteger(value, operandPath, 1, MAX_INT),
    ),
    boost: option('boost', expectBoost),
  }
  const subfield = option('subfield', (value, operandPath) =>
    subfieldPath(field, value, operandPath),
  )
  const defined = Object.entries(parameters).filter(([, value]) => value !== undefined)
  return clause(
    queryOn(field, operator, { query: parameters.query, ...Object.fromEntries(defined) }, subfield),
    {
      scores: true,
      spansValues: parameters.operator === 'and' || parameters.minimum_should_match !== undefined,
    },
  )
}

function queryOn(
  field: ResolvedField,
  operator: FullTextOperator,
  parameters: { readonly query: string },
  subfield?: string,
): Query {
  const paths = subfield === undefined ? field.languagePaths : undefined
  if (paths && operator === 'match') return languageMatch(paths, parameters)
  if (paths && operator === 'matchPhrase') return languagePhrase(field, paths, parameters)
  const path = subfield ?? paths?.words ?? field.textPath ?? field.storedPath
  return { [KINDS[operator].type]: { [path]: parameters } }
}

/** 0, 1 or 2 edits, or `'AUTO'`, which goes by the length of the word. */
export function expectFuzziness(value: unknown, path: string): number | string {
  if (value === 0 || value === 1 || value === 2) return value
  if (typeof value === 'string' && /^auto(:\d{1,3},\d{1,3})?$/i.test(value))
    return value.toUpperCase()
  throw expected(path, "0, 1, 2 or 'AUTO'", value)
}

/** A count, a percentage, or the server's conditional form, such as `3<90%`. */
export function expectMinimumShouldMatch(value: unknown, path: string): number | string {
  if (typeof value === 'number') return expectInteger(value, path, -MAX_INT, MAX_INT)
  const form = /^(-?\d{1,9}%?|\d{1,9}<-?\d{1,9}%?( \d{1,9}<-?\d{1,9}%?)*)$/
  if (typeof value === 'string' && form.test(value)) return value
  throw expected(path, "a whole number, or a share such as '75%'", value)
}

function expectQueryText(value: unknown, path: string): string {
  const text = expectText(value, path)
  if (text.length <= MAX_TEXT_LENGTH) return text
  throw invalid(
    path,
    `The text has ${text.length} characters, and the limit is ${MAX_TEXT_LENGTH}.`,
  )
}

function expectBoost(value: unknown, path: string): number {
  const boost = expectNumber(value, path)
  if (boost < 0) throw expected(path, 'a number from 0', value)
  return boost
}

function subfieldPath(field: ResolvedField, value: unknown, path: string): string {
  const name = expectString(value, path)
  if (field.textSubfields.includes(name)) return `${field.storedPath}.${name}`
  throw unknownName(path, name, `sub-field of \`${field.path}\``, field.textSubfields)
}
