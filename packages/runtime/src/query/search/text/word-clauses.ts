import type { Query } from '../../where/condition.js'
import { dropsAllOf } from '../../where/language-match.js'
import { inForms, stopWordAnalyzers } from '../searched-fields.js'
import { anyOf, matchIn, phraseIn, wholeValue } from '../text-clauses.js'
import type { ParsedText } from '../text-query.js'
import { allOtherMatches, EXCUSE_DROPPED, otherMatches, wordIn } from './other-matches.js'
import { prefixIn, widerMatches } from './prefixes.js'
import { bare, hasCjk } from './typed-words.js'

/** Rows that have the word at this position, in any way. */
export function wordClause(query: ParsedText, position: number, settings = {}): Query {
  const { words, fields, mode } = query
  const word = words[position]?.text ?? ''
  const isPrefix = mode === 'prefix' && position === words.length - 1
  const stems = inForms(
    fields.filter(({ forms }) => forms),
    'stems',
  )
  const joined = joinedForms(query, position)
  return anyOf([
    wordIn(query, word, isPrefix ? {} : settings),
    ...joined.map((form) => matchIn(stems, form, { operator: 'and' })),
    ...(isPrefix ? [word, ...joined].map((start) => prefixIn(query, start)) : []),
    ...widerMatches(query, position),
    ...otherMatches(query, position),
  ])
}

/** Stop words are not wanted, unless there are no others: then the text is wanted as a phrase. */
export function allWords(query: ParsedText): Query {
  const { words, fields, text, mode } = query
  const each = words.map((_, position) => wordClause(query, position, EXCUSE_DROPPED))
  if (mode === 'prefix' && words.length > 0) return { bool: { filter: each } }
  const analyzed = stopWordAnalyzers(fields)
  const hasOthers = { bool: { must_not: analyzed.map(({ path }) => dropsAllOf(path, text)) } }
  const whole = [phraseIn(inForms(fields, 'words'), text), ...allOtherMatches(query)]
  if (words.length === 0) return anyOf([...whole, ...wholeValue(query, 'term')])
  return { bool: { filter: [...each, anyOf([hasOthers, ...whole])] } }
}

export function allJoinedForms(query: ParsedText): string {
  return [...new Set(query.words.flatMap((_, position) => joinedForms(query, position)))].join(' ')
}

/** What a word is as one with either neighbour, or without its hyphens: "dish washer", "wi-fi". */
function joinedForms({ words, isSimplified }: ParsedText, position: number): string[] {
  if (isSimplified) return []
  const [before = '', word = '', after = ''] = [-1, 0, 1].map((step) =>
    bare(words[position + step]?.text ?? ''),
  )
  const pairs = [`${before} ${word}`, `${word} ${after}`].filter((pair) =>
    /^(?!a )\p{L}+ \p{L}{2,}$/iu.test(pair),
  )
  const parted = /^[\p{L}\p{N}]+(?:[-'’][\p{L}\p{N}]+)+$/u.test(word) ? [word] : []
  return [...pairs, ...parted]
    .filter((form) => !hasCjk(form))
    .map((form) => form.replace(/[-'’ ]/g, ''))
}
