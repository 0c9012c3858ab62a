import {
  expectKeys,
  expectOneOf,
  expectString,
  invalid,
  isPlainObject,
  optional,
} from '@es-schema/core'
import type { ResolvedModel } from '@es-schema/schema'
import { expectRawFits } from '../fit/expect-raw-fits.js'
import { expectFuzziness, expectMinimumShouldMatch } from '../where/full-text.js'
import {
  defaultSearchedFields,
  expectAllSearchable,
  parseSearchedFields,
  type SearchedField,
} from './searched-fields.js'

const MAX_CHARACTERS = 1000
/** Analyzers cut at punctuation, and around each emoji, Han or Hiragana character. */
const TOKEN =
  /[\p{sc=Han}\p{sc=Hiragana}\p{Extended_Pictographic}]|[^\s\p{P}\p{S}\p{sc=Han}\p{sc=Hiragana}]+/gu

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
  /** The pieces between spaces that hold a letter or a digit. */
  readonly words: readonly string[]
  /** Roughly what an analyzer will make of the text. */
  readonly tokens: readonly string[]
  readonly mode: Mode
  readonly fields: readonly SearchedField[]
  readonly operator: 'and' | 'or'
  readonly fuzziness: number | string | undefined
  readonly minimumShouldMatch: number | string | undefined
}

/** Undefined when there is no text, so that all rows match. */
export function parseTextQuery(model: ResolvedModel, input: unknown): ParsedText | undefined {
  if (input === undefined) return undefined
  const isLong = isPlainObject(input)
  const args = expectKeys(isLong ? input : { text: input }, 'query', [
    ...OPTIONS,
    ...(['text', 'fields', 'mode'] as const),
  ])
  const text = expectSearchText(args.text, isLong ? 'query.text' : 'query')
  const mode = expectOneOf(args.mode ?? 'words', 'query.mode', MODES)
  const refused = REFUSED_OPTIONS[mode]?.find((name) => args[name] !== undefined)
  if (refused) throw invalid(`query.${refused}`, `It does not apply in the mode '${mode}'.`)

  const needsAll = (mode === 'prefix' || mode === 'simple') && args.minimumShouldMatch === undefined
  const query = {
    text,
    words: text.split(/\s+/).filter((word) => /[\p{L}\p{N}]/u.test(word)),
    tokens: text.match(TOKEN) ?? [],
    mode,
    fields: searchedFields(model, args.fields, mode),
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
  }
  if (text === '') return undefined
  if (mode === 'lucene' && model.drift) expectRawFits(model, text.match(/[\w.]+(?=:)/g))
  if (query.fields.length > 0) return query
  throw invalid('query', `${model.name} has no String or Text field to search. Use \`where\`.`)
}

/** A text that was cut inside an emoji is still worth a search. */
export function expectSearchText(value: unknown, path: string): string {
  const text = expectString(value, path).trim()
  if (text.length <= MAX_CHARACTERS) return text.toWellFormed()
  throw invalid(path, `The text has ${text.length} characters, and the limit is ${MAX_CHARACTERS}.`)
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
  if (mode !== 'simple' && mode !== 'lucene') return fields
  const inList = fields.find(({ field }) => field.nestedPath !== undefined)
  if (!inList || input === undefined)
    return fields.filter(({ field }) => field.nestedPath === undefined)
  throw invalid(
    `query.fields.${inList.field.path}`,
    `The mode '${mode}' cannot search inside a list of objects. Use another mode, or \`where\`.`,
  )
}
