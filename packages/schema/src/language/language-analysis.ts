import type { JsonObject } from '../json.js'
import type { AnalysisBlock, AnalysisKind } from '../schema.js'
import { LANGUAGES, type Language, type LanguageRules } from './languages.js'

/** The three ways in which a language indexes a text. */
export type LanguageForm = 'words' | 'stems' | 'joined'

/** The name of one of a language's analysis blocks. An analyzer's `part` is its form. */
export function languageBlockName(language: Language, part: string): string {
  return `es_schema_${language}_${part}`
}

/**
 * The analyzers of a language, with their parts. Of "The Wi-Fi boxes" they make:
 * - `words`: the, wi, fi, boxes. For phrases, prefixes and typos.
 * - `stems`: wi, fi, box. For matching and ranking.
 * - `joined`: thewi, wifi, fibox. For words that are written apart and typed as one. That includes
 *   a word with an apostrophe inside, such as "O'Reilly", which `stems` cuts in two.
 *
 * A fourth, `completion`, only evens out case and accents, so that each keystroke is a prefix.
 */
export function languageAnalysis(language: Language): AnalysisBlock[] {
  const rules: LanguageRules = LANGUAGES[language]
  const { stemmer = language, stopWords = `_${language}_`, articles, normalizers = [] } = rules
  const blocks: AnalysisBlock[] = []
  function declare(kind: AnalysisKind, part: string, settings: JsonObject): string {
    const name = languageBlockName(language, part)
    blocks.push({ kind, name, settings })
    return name
  }
  const filter = (part: string, settings: JsonObject) => declare('filter', part, settings)
  const removal = (part: string, pattern: string) =>
    filter(part, { type: 'pattern_replace', pattern, replacement: '' })

  const mappings = ["’=>'", 'ё=>е', 'Ё=>Е']
  const letters = declare('charFilter', 'letters', { type: 'mapping', mappings })
  // The tokenizer would make a "C" of "C++" and of "C#". The sign comes first, so that it is found fast.
  const spelledOut = (name: string, sign: string) =>
    declare('charFilter', name, {
      type: 'pattern_replace',
      pattern: String.raw`${sign}(?<=(?<![\p{L}\p{N}])\p{L}${sign})(?!\p{L})`,
      replacement: name,
    })
  const char_filter = [
    letters,
    spelledOut('plusplus', String.raw`\+\+`),
    spelledOut('sharp', '#'),
    // The tokenizer would keep "john.smith" and "user_name" whole. "U.S.A." and "3.5" stay so.
    declare('charFilter', 'breaks', {
      type: 'pattern_replace',
      pattern: String.raw`[_:]|\.(?:(?=\p{L}{2})|(?<=\p{L}{2}\.))`,
      replacement: ' ',
    }),
  ]
  const elision = articles
    ? [filter('elision', { type: 'elision', articles: articles.split(' '), articles_case: true })]
    : []
  const plain = [
    'cjk_width',
    'decimal_digit',
    rules.hasOwnLowercase ? filter('lowercase', { type: 'lowercase', language }) : 'lowercase',
    // Accents that are characters of their own, soft hyphens, and the dots of "U.S.A.".
    removal('marks', String.raw`[\u0300-\u036f\u00ad]|(?<=\p{L})\.`),
  ]
  const common = [...elision, ...plain]
  // "1,000" is "1000" in English, and "1,5" is "1.5" in any language.
  const numbers = [
    ...(rules.thousands
      ? [removal('thousands', String.raw`(?<=[1-9]\d{0,2})[${rules.thousands}](?=\d{3}(?!\d))`)]
      : []),
    filter('decimals', { type: 'pattern_replace', pattern: ',', replacement: '.' }),
  ]
  const apostrophes = removal('apostrophes', "'")
  // Parts letters from digits, as in "10x10", and cuts at apostrophes.
  const parts = filter('parts', {
    type: 'word_delimiter_graph',
    split_on_case_change: false,
    type_table: ['. => DIGIT'],
  })
  const stop = stopWords === null ? [] : [filter('stop', { type: 'stop', stopwords: stopWords })]

  function stemming(): string[] {
    if (stemmer === null) return [...normalizers, 'asciifolding']
    const stem = filter('stemmer', { type: 'stemmer', language: stemmer })
    if (rules.hasNoAccents) return ['asciifolding', stem]
    // A stemmer needs the accents, but people also type without them. So a word gets both stems.
    const orders = [
      [...normalizers, stem, 'asciifolding'],
      ['asciifolding', ...normalizers, stem],
    ]
    const filters = orders.map((order) => order.join(', '))
    return [filter('stemming', { type: 'multiplexer', filters, preserve_original: false })]
  }
  const stems = [
    ...(rules.irregular
      ? [filter('irregular', { type: 'stemmer_override', rules: rules.irregular })]
      : []),
    ...stemming(),
    ...(rules.ending ? [removal('ending', rules.ending)] : []),
  ]
  // Each pair is first joined by an apostrophe, and then the words without one go. So does a
  // possessive, which `stems` has, unless it is that of a stop word, as in "it's".
  const unlessStopWord = Array.isArray(stopWords) ? `(?<!^(?:${stopWords.join('|')})'s)` : ''
  const pairs = [
    filter('pairs', { type: 'shingle', token_separator: "'" }),
    removal('single_words', `^[^']+(?:'s${unlessStopWord})?$`),
    filter('not_empty', { type: 'length', min: 1 }),
  ]

  const filters: Record<LanguageForm, string[]> = {
    words: [...common, apostrophes, 'asciifolding'],
    stems: [...common, 'cjk_bigram', ...numbers, parts, ...stop, ...stems],
    joined: [...common, ...pairs, apostrophes, ...stems],
  }
  const { tokenizer = 'standard' } = rules
  for (const [form, chain] of Object.entries(filters))
    declare('analyzer', form, { type: 'custom', char_filter, tokenizer, filter: chain })
  declare('analyzer', 'completion', {
    type: 'custom',
    char_filter: [letters],
    tokenizer,
    filter: [...plain, apostrophes, 'asciifolding'],
  })
  return blocks
}
