import {
  expectKeys,
  expectOneOf,
  expectString,
  invalid,
  isPlainObject,
  optional,
} from '@es-schema/core'
import { isKeyword, type Model, type ResolvedModel } from '@es-schema/schema'
import { expectRawFits } from '../fit/expect-raw-fits.js'
import type { Order } from '../order/order.js'
import { expectFuzziness, expectMinimumShouldMatch } from '../where/full-text.js'
import {
  defaultSearchedFields,
  expectAllSearchable,
  parseSearchedFields,
  type SearchedField,
} from './searched-fields.js'
import { findSynonyms, type FoundSynonyms } from './text/synonyms.js'
import {
  matchesOf,
  segmentedWords,
  spacedWords,
  SYNTAX_WORD,
  tokensOf,
  type TypedWord,
} from './text/typed-words.js'

const MAX_CHARACTERS = 10_000
/** The server parses brackets by recursion, and does not survive thousands of them. */
const MAX_SYNTAX_CHARACTERS = 1000
/** Under an order by relevance, a text with more words is not expected to be in a row whole. */
const MAX_WANTED_WORDS = 10

const OPTIONS = ['operator', 'fuzziness', 'minimumShouldMatch'] as const
const MODES = ['words', 'phrase', 'prefix', 'simple', 'lucene'] as const
type Mode = (typeof MODES)[number]

const REFUSED_OPTIONS: Partial<Record<Mode, readonly (typeof OPTIONS)[number][]>> = {
  phrase: OPTIONS,
  simple: ['fuzziness'],
}

/** The `query` of a search, checked. Its text is not empty. */
export interface ParsedText {
  readonly text: string
  readonly words: readonly TypedWord[]
  /** Roughly what an analyzer will make of the text. */
  readonly tokens: readonly string[]
  readonly mode: Mode
  /** The full-text fields. */
  readonly fields: readonly SearchedField[]
  /** The fields that match by their whole value. */
  readonly keywords: readonly SearchedField[]
  /** The mapping of some field has stems. */
  readonly hasLanguage: boolean
  /**
   * With a language, which words a row must have. `'all'` and `'some'` are the caller's choice.
   * `'most'` is all at first, and then fewer. `'many'` ranks a long text by any of its words.
   */
  readonly wanted: 'all' | 'most' | 'some' | 'many'
  readonly model: Model
  readonly synonyms: readonly FoundSynonyms[]
  /** Synonyms that apply if the server finds the typed words to have their stems. */
  readonly likelySynonyms: readonly FoundSynonyms[]
  readonly reading: Reading
  /** The full query is too large for the server: see `simplified`. */
  readonly isSimplified: boolean
  /** The words that were taken out of `text` for that reason. */
  readonly leftOut: readonly string[]
  /** The whole text, where `text` is a part of it and the server is to choose among its words. */
  readonly similarTo?: string
  readonly operator: 'and' | 'or'
  readonly fuzziness: number | string | undefined
  readonly minimumShouldMatch: number | string | undefined
}

/**
 * How a search takes its text, once the rows have had their say. Numbers in lists are positions of
 * words. With no keys, it is the text as typed. Cursors hold it: add keys, and never change one.
 */
export interface Reading {
  readonly corrections?: readonly (readonly [position: number, word: string])[]
  /** The last word of the mode `'prefix'` is matched more widely: see `canWiden`. */
  readonly isWidened?: boolean
  /** Words that do not count towards `needed`: stop words, and those in `ignored`. */
  readonly skipped?: readonly number[]
  /** How many of the other words a row must have. `'all'` says that there are only stop words. */
  readonly needed?: number | 'all'
  /** No row has all the words that count. */
  readonly isAlwaysPartial?: boolean
  /** Words that no hit has. */
  readonly ignored?: readonly number[]
  /** Words that only some hits have. */
  readonly optional?: readonly number[]
  /**
   * Words that some row has written apart, or as one with a neighbour. The others are then not looked
   * for in those ways. It is set only once the words were counted, and not all are stop words.
   */
  readonly joined?: readonly number[]
}

/** Undefined when there is no text, so that all rows match. */
export function parseTextQuery(model: ResolvedModel, input: unknown): ParsedText | undefined {
  if (input === undefined) return undefined
  const isLong = isPlainObject(input)
  const args = expectKeys(isLong ? input : { text: input }, 'query', [
    ...OPTIONS,
    ...(['text', 'fields', 'mode'] as const),
  ])
  const mode = expectOneOf(args.mode ?? 'words', 'query.mode', MODES)
  const limit = hasSyntax(mode) ? MAX_SYNTAX_CHARACTERS : MAX_CHARACTERS
  const text = expectSearchText(args.text, isLong ? 'query.text' : 'query', limit)
  const refused = REFUSED_OPTIONS[mode]?.find((name) => args[name] !== undefined)
  if (refused) throw invalid(`query.${refused}`, `It does not apply in the mode '${mode}'.`)

  const needsAll = (mode === 'prefix' || mode === 'simple') && args.minimumShouldMatch === undefined
  const searched = searchedFields(model, args.fields, mode)
  const isCounted = args.operator === 'or' || args.minimumShouldMatch !== undefined
  const query = {
    mode,
    fields: searched.filter(({ field }) => !isKeyword(field)),
    keywords: searched.filter(({ field }) => isKeyword(field)),
    hasLanguage: searched.some(({ forms }) => forms),
    wanted: args.operator === 'and' ? 'all' : isCounted ? 'some' : 'most',
    model: model.declared,
    reading: {},
    isSimplified: false,
    leftOut: [],
    operator: expectOneOf(args.operator ?? (needsAll ? 'and' : 'or'), 'query.operator', [
      'and',
      'or',
    ]),
    fuzziness: optional(args.fuzziness, 'query.fuzziness', expectFuzziness),
    minimumShouldMatch: optional(
      args.minimumShouldMatch,
      'query.minimumShouldMatch',
      expectMinimumShouldMatch,
    ),
  } as const
  if (text === '') return undefined
  if (mode === 'lucene' && model.drift) expectRawFits(model, text.match(/[\w.]+(?=:)/g))
  if (searched.length > 0) return withText(query, text)
  throw invalid('query', `${model.name} has no String or Text field to search. Use \`where\`.`)
}

/** The same query for another text. */
export function withText(
  query: Omit<ParsedText, 'text' | 'words' | 'tokens' | 'synonyms' | 'likelySynonyms'>,
  text: string,
): ParsedText {
  const { mode, model, hasLanguage } = query
  const split = hasLanguage ? segmentedWords : spacedWords
  const words = hasSyntax(mode) ? matchesOf(text, SYNTAX_WORD) : split(text)
  const found = findSynonyms(model, words, mode === 'prefix')
  return {
    ...{ ...query, text, words, tokens: tokensOf(text) },
    synonyms: found.filter(({ pairs }) => !pairs),
    likelySynonyms: found.filter(({ pairs }) => pairs),
  }
}

/** Where the best rows come first, a long text need not hold back those with few of its words. */
export function forOrder(query: ParsedText, order: Order): ParsedText {
  const { wanted, words } = query
  const mayBeMany = wanted === 'some' || (wanted === 'most' && isByRelevance(order))
  return mayBeMany && words.length > MAX_WANTED_WORDS ? { ...query, wanted: 'many' } : query
}

export function isByRelevance([first]: Order): boolean {
  return first?.kind === '_score' && first.sort === 'desc'
}

/** A text that was cut inside an emoji is still worth a search. */
export function expectSearchText(
  value: unknown,
  path: string,
  limit = MAX_SYNTAX_CHARACTERS,
): string {
  const text = expectString(value, path).trim()
  if (text.length <= limit) return text.toWellFormed()
  throw invalid(path, `The text has ${text.length} characters, and the limit is ${limit}.`)
}

function hasSyntax(mode: Mode): boolean {
  return mode === 'simple' || mode === 'lucene'
}

/** An exclusion such as `-word` would hold for one element of a list, and not for its row. */
function searchedFields(
  model: ResolvedModel,
  input: unknown,
  mode: Mode,
): readonly SearchedField[] {
  const fields =
    input === undefined
      ? defaultSearchedFields(model)
      : parseSearchedFields(model, input, 'query.fields')
  if (input === undefined && model.drift) expectAllSearchable(model)
  if (!hasSyntax(mode)) return fields
  const inList = fields.find(({ field }) => field.nestedPath !== undefined)
  if (!inList || input === undefined)
    return fields.filter(({ field }) => field.nestedPath === undefined)
  throw invalid(
    `query.fields.${inList.field.path}`,
    `The mode '${mode}' cannot search inside a list of objects. Use another mode, or \`where\`.`,
  )
}
