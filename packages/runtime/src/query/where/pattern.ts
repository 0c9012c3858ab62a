import { expectText, invalid } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import { normalized } from './compare-to-indexed.js'
import { clause, type Condition } from './condition.js'
import { orDefault } from './constant-default.js'
import { exactPath } from './exact-path.js'
import { foldCase, hasCaseBeyondAscii } from './fold-case.js'

export type PatternOperator =
  'equals' | 'contains' | 'startsWith' | 'endsWith' | 'wildcard' | 'regex'

/** Lucene gives up on an automaton of about 1,000 bytes, and the server on a longer regex. */
const MAX_PATTERN_BYTES = 900
const MAX_REGEX_LENGTH = 1000

export function matchesPattern(
  field: ResolvedField,
  operator: PatternOperator,
  operand: unknown,
  path: string,
  insensitive: boolean,
): Condition {
  const text = expectText(operand, path)
  const bytes = Buffer.byteLength(text)
  if (bytes > MAX_PATTERN_BYTES)
    throw invalid(path, `The pattern has ${bytes} bytes, and the limit is ${MAX_PATTERN_BYTES}.`)
  const query = (type: string, value: string, more?: object) => {
    const options = { value, ...more, ...(insensitive && { case_insensitive: true }) }
    return orDefault(field, clause({ [type]: { [exactPath(field)]: options } }), (fallback) => {
      const regex =
        operator === 'regex' ? text : regexOf(wildcardOf(operator, normalized(field, text)))
      return matchesWhole(regex, normalized(field, String(fallback)), insensitive)
    })
  }

  // `case_insensitive` folds ASCII only; other letters need a regex that names each case.
  if (operator === 'regex' || (insensitive && hasCaseBeyondAscii(text))) {
    const regex =
      operator === 'regex' ? unanchored(text, path) : regexOf(wildcardOf(operator, text))
    return query('regexp', insensitive ? folded(regex, path) : regex, { flags: 'NONE' })
  }
  if (operator === 'equals') return query('term', text)
  if (operator === 'startsWith') return query('prefix', text)
  return query('wildcard', wildcardOf(operator, text))
}

/** For a field's default. JavaScript reads a regex as Lucene does, but for quoted parts. */
function matchesWhole(regex: string, text: string, insensitive: boolean): boolean {
  try {
    return new RegExp(`^(?:${regex})$`, insensitive ? 'is' : 's').test(text)
  } catch {
    // The server says what is wrong with it.
    return false
  }
}

function wildcardOf(operator: Exclude<PatternOperator, 'regex'>, text: string): string {
  if (operator === 'wildcard') return text
  const before = operator === 'contains' || operator === 'endsWith' ? '*' : ''
  const after = operator === 'contains' || operator === 'startsWith' ? '*' : ''
  return before + text.replace(/[\\*?]/g, '\\$&') + after
}

function regexOf(wildcard: string): string {
  return wildcard.replace(/\\(.)|./gsu, (token, escaped?: string) => {
    if (token === '*') return '.*'
    if (token === '?') return '.'
    return (escaped ?? token).replace(/[.?+*|{}[\]()"\\^$]/, '\\$&')
  })
}

/** To Lucene `^` and `$` are plain characters, so a pattern anchored by habit would find nothing. */
function unanchored(regex: string, path: string): string {
  if (!regex.startsWith('^') && !regex.replace(/\\./gs, '_').endsWith('$')) return regex
  throw invalid(
    path,
    'A regex always matches the whole value, and takes no anchors. Remove `^` and `$`, or put a backslash before one that is meant as a character.',
  )
}

function folded(regex: string, path: string): string {
  const result = foldCase(regex)
  if (result.length <= MAX_REGEX_LENGTH) return result
  throw invalid(
    path,
    `With both cases of each letter the pattern has ${result.length} characters, and the limit is ${MAX_REGEX_LENGTH}. Shorten it, or give the field a lowercase @normalizer.`,
  )
}
