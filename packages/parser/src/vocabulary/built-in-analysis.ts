import type { AnalysisKind } from '@es-schema/schema'
import { words } from './words.js'

const LANGUAGES = words(`
  arabic armenian basque bengali brazilian bulgarian catalan cjk czech danish dutch english estonian
  finnish french galician german greek hindi hungarian indonesian irish italian latvian lithuanian
  norwegian persian portuguese romanian russian serbian sorani spanish swedish thai turkish`)

/** Filters that work on single characters: a normalizer takes no others. */
export const NORMALIZER_FILTERS: ReadonlySet<string> = new Set(
  words(`
  arabic_normalization asciifolding bengali_normalization cjk_width decimal_digit elision
  german_normalization hindi_normalization indic_normalization lowercase pattern_replace
  persian_normalization scandinavian_folding scandinavian_normalization serbian_normalization
  sorani_normalization trim uppercase`),
)

const ANALYZERS = words('standard simple whitespace stop keyword pattern fingerprint snowball')
const TOKENIZERS = words(`
  standard letter lowercase whitespace uax_url_email classic thai ngram edge_ngram keyword pattern
  simple_pattern simple_pattern_split path_hierarchy`)
const FILTERS = [
  ...[...NORMALIZER_FILTERS].filter((name) => name !== 'pattern_replace'),
  ...words(`
  apostrophe arabic_stem brazilian_stem cjk_bigram classic common_grams czech_stem delimited_payload
  dutch_stem edge_ngram fingerprint flatten_graph french_stem german_stem keyword_repeat kstem length
  limit min_hash ngram persian_stem porter_stem remove_duplicates reverse russian_stem shingle
  snowball stemmer stop truncate unique word_delimiter word_delimiter_graph`),
]

/** Names that work without a block. */
export const BUILT_IN_ANALYSIS: Readonly<Record<AnalysisKind, ReadonlySet<string>>> = {
  analyzer: new Set([...ANALYZERS, ...LANGUAGES, 'classic', 'default']),
  normalizer: new Set(['lowercase']),
  tokenizer: new Set(TOKENIZERS),
  filter: new Set(FILTERS),
  charFilter: new Set(['html_strip']),
}

/** What the `type` of a block can be. Some types need settings, and so have no ready-made name. */
export const ANALYSIS_TYPES: Readonly<Record<AnalysisKind, ReadonlySet<string>>> = {
  analyzer: new Set(['custom', ...ANALYZERS, ...LANGUAGES]),
  normalizer: new Set(['custom', 'lowercase']),
  tokenizer: new Set([...TOKENIZERS, 'char_group']),
  filter: new Set([
    ...FILTERS,
    ...words(`
    condition dictionary_decompounder hunspell hyphenation_decompounder keep keep_types
    keyword_marker multiplexer pattern_capture pattern_replace predicate_token_filter
    stemmer_override synonym synonym_graph`),
  ]),
  charFilter: new Set(['html_strip', 'mapping', 'pattern_replace']),
}

/** The keys that built-in types read. The server silently ignores any other. */
export const ANALYSIS_KEYS: Readonly<Record<AnalysisKind, readonly string[]>> = {
  analyzer: words(`
    type tokenizer filter char_filter position_increment_gap stopwords stopwords_path stopwords_case
    stem_exclusion max_token_length pattern flags lowercase separator max_output_size language`),
  normalizer: words('type filter char_filter'),
  tokenizer: words(`
    type min_gram max_gram token_chars custom_token_chars max_token_length pattern flags group
    tokenize_on_chars delimiter replacement buffer_size reverse skip`),
  filter: words(`
    type min_gram max_gram preserve_original side language name stopwords stopwords_path ignore_case
    remove_trailing synonyms synonyms_path synonyms_set expand lenient updateable format
    min_shingle_size max_shingle_size output_unigrams output_unigrams_if_no_shingles token_separator
    filler_token pattern patterns replacement flags all min max length articles articles_path
    articles_case keywords keywords_path keywords_pattern keep_words keep_words_path keep_words_case
    types mode rules rules_path filter filters script locale dictionary dedup longest_only word_list
    word_list_path hyphenation_patterns_path min_word_size min_subword_size max_subword_size
    only_longest_match common_words common_words_path query_mode max_token_count consume_all_tokens
    only_on_same_position delimiter encoding separator max_output_size ignored_scripts bucket_count
    hash_count hash_set_size with_rotation adjust_offsets catenate_all catenate_numbers
    catenate_words generate_number_parts generate_word_parts ignore_keywords protected_words
    protected_words_path split_on_case_change split_on_numerics stem_english_possessive type_table
    type_table_path`),
  charFilter: words('type escaped_tags mappings mappings_path pattern replacement flags'),
}
