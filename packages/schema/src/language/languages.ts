/** How a language differs from the usual, which is a stemmer and stop words of its own name. */
export interface LanguageRules {
  /** The server's name for the stemmer. Null for none. */
  readonly stemmer?: string | null
  /** The server's name for a list, or the words themselves. Null for none. */
  readonly stopWords?: string | string[] | null
  /** What is cut off before an apostrophe, as in "l'avion". */
  readonly articles?: string
  /** Built-in filters that even out spellings before stemming. */
  readonly normalizers?: readonly string[]
  /** A pattern for an ending that the stemmer leaves on. */
  readonly ending?: string
  /** Forms that the stemmer does not know, each with the stem that it makes of the word: `mice => mous`. */
  readonly irregular?: string[]
  /** What stands between the thousands of a number. */
  readonly thousands?: ',' | '.'
  readonly hasOwnLowercase?: true
  /** No accent tells its stemmer anything. */
  readonly hasNoAccents?: true
  readonly tokenizer?: string
}

/** The server's list, and the words that only make a sentence a question. */
const ENGLISH_STOP_WORDS = `a an and are as at be been but by did do does for from had has have how
  i if in into is it my no not of on or should such that the their then there these they this to
  was were what when where which why will with would`.split(/\s+/)

/** Not "leaves" and "lives", which are as often verbs. */
const ENGLISH_PLURALS = [
  ...[
    'knife',
    'wife',
    'calf',
    'elf',
    'half',
    'hoof',
    'loaf',
    'scarf',
    'shelf',
    'bookshelf',
    'thief',
    'wolf',
  ].map((word) => `${word.replace(/fe?$/, 'ves')} => ${word}`),
  ...['men, mens => man', 'women, womens => woman', 'children, childrens => child'],
  ...['feet => foot', 'teeth => tooth', 'geese => goos', 'mice => mous'],
]

/**
 * The languages that the servers analyse without a plugin. Indexes are built by these rules, so
 * changing one would rebuild its users' indexes.
 */
export const LANGUAGES = {
  none: { stemmer: null, stopWords: null },
  arabic: { normalizers: ['arabic_normalization'] },
  armenian: {},
  basque: {},
  bengali: { normalizers: ['indic_normalization', 'bengali_normalization'] },
  brazilian: { thousands: '.' },
  bulgarian: {},
  catalan: { articles: 'd l m n s t', thousands: '.' },
  cjk: { stemmer: null, stopWords: null },
  czech: {},
  danish: { thousands: '.' },
  dutch: { thousands: '.' },
  english: {
    stopWords: ENGLISH_STOP_WORDS,
    irregular: ENGLISH_PLURALS,
    hasNoAccents: true,
    thousands: ',',
  },
  estonian: {},
  finnish: {},
  french: { stemmer: 'light_french', articles: 'l m t qu n s j d c jusqu quoiqu lorsqu puisqu' },
  galician: {},
  german: {
    stemmer: 'light_german',
    normalizers: ['german_normalization'],
    // Autos, Sofas, Handys.
    ending: String.raw`(?<=\p{L}{3}[aiouy])s$`,
    thousands: '.',
  },
  greek: { hasOwnLowercase: true, thousands: '.' },
  hindi: { normalizers: ['indic_normalization', 'hindi_normalization'] },
  hungarian: {},
  indonesian: { thousands: '.' },
  irish: { articles: 'd m b', hasOwnLowercase: true },
  italian: {
    thousands: '.',
    articles: 'c l all dall dell nell sull coll pell gl agl dagl degl negl sugl un m t s v d',
  },
  latvian: {},
  lithuanian: {},
  norwegian: {},
  persian: {
    stemmer: null,
    normalizers: ['arabic_normalization', 'persian_normalization', 'persian_stem'],
  },
  portuguese: { stemmer: 'light_portuguese', thousands: '.' },
  romanian: { thousands: '.' },
  russian: {},
  serbian: { normalizers: ['serbian_normalization'] },
  sorani: { normalizers: ['sorani_normalization'] },
  spanish: { thousands: '.' },
  swedish: {},
  thai: { stemmer: null, tokenizer: 'thai' },
  turkish: { hasOwnLowercase: true, thousands: '.' },
} as const satisfies Record<string, LanguageRules>

export type Language = keyof typeof LANGUAGES

export const LANGUAGE_NAMES = Object.keys(LANGUAGES) as Language[]
