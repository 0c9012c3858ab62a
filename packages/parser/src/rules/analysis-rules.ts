import {
  ANALYSIS_REFERENCES,
  flattenSettings,
  IMPLICIT_ANALYZERS,
  own,
  type JsonObject,
  type JsonValue,
} from '@es-schema/schema'
import type { ParsedAnalysisBlock } from '../build/parsed-schema.js'
import { suggestFor } from '../diagnostics/suggest.js'
import { isWord, membersOf, type Value } from '../syntax/syntax-tree.js'
import {
  ANALYSIS_KEYS,
  ANALYSIS_TYPES,
  NORMALIZER_FILTERS,
} from '../vocabulary/built-in-analysis.js'
import type { Rule } from './rule.js'

/** A block of one of these types is refused unless it has one of the keys. */
const NEEDED_KEYS = new Map(
  Object.entries({
    'analyzer custom': ['tokenizer'],
    'charFilter mapping': ['mappings', 'mappings_path'],
    'charFilter pattern_replace': ['pattern'],
    'filter pattern_replace': ['pattern'],
    'filter synonym': ['synonyms', 'synonyms_path', 'synonyms_set'],
    'filter synonym_graph': ['synonyms', 'synonyms_path', 'synonyms_set'],
  }),
)

export const analysisNamesAreValid: Rule = ({ analysis }, reporter) => {
  for (const { node, block } of analysis) {
    const isReserved =
      block.name === '__proto__' || (block.kind === 'analyzer' && block.name.startsWith('_'))
    if (!isReserved && /^[^.]+$/.test(block.name)) continue
    reporter.error(
      'invalid-name',
      node.name,
      `The ${block.kind} cannot be named "${block.name}".`,
      {
        help: 'Choose a name that has no dot and does not start with an underscore.',
      },
    )
  }
}

export const analysisBlocksAreComplete: Rule = ({ analysis }, reporter) => {
  for (const parsed of analysis.filter(({ node }) => !node.incomplete)) {
    const { kind, name, settings } = parsed.block
    const type = typeOf(parsed)
    const needed = type === undefined ? ['type'] : NEEDED_KEYS.get(`${kind} ${type}`)
    if (!needed || needed.some((key) => (own(settings, key) ?? null) !== null)) continue
    reporter.error('missing-key', parsed.node.name, `The ${kind} "${name}" has no ${needed[0]}.`, {
      help: `Add a line: ${needed[0]} = …`,
    })
  }
}

export const analysisTypesAreKnown: Rule = ({ analysis }, reporter) => {
  for (const parsed of analysis) {
    const value = valueOf(parsed, 'type')
    const { kind } = parsed.block
    if (!value || (isWord(value) && ANALYSIS_TYPES[kind].has(value.text))) continue
    if (!isWord(value)) {
      reporter.error('invalid-value', value, 'Expected the name of a type.')
      continue
    }
    const advice = suggestFor(
      value,
      ANALYSIS_TYPES[kind],
      'Put it in quotes if a plugin provides it.',
    )
    const message = `Unknown type of ${kind} "${value.text}".`
    if (value.kind === 'name') reporter.error('unknown-analysis', value, message, advice)
    else if (advice.replacement) reporter.warn('unknown-analysis', value, message, advice)
  }
}

export const analysisKeysAreKnown: Rule = ({ analysis }, reporter) => {
  for (const parsed of analysis) {
    const { kind } = parsed.block
    if (!ANALYSIS_TYPES[kind].has(typeOf(parsed) ?? '')) continue
    for (const { name } of membersOf(parsed.node, 'property')) {
      if (ANALYSIS_KEYS[kind].includes(name.text.replace(/\..*/, ''))) continue
      const advice = suggestFor(name, ANALYSIS_KEYS[kind], 'Remove it.')
      reporter.warn(
        'unknown-key',
        name,
        `The server ignores "${name.text}" in this ${kind}.`,
        advice,
      )
    }
  }
}

export const gramSizesAreOrdered: Rule = ({ analysis }, reporter) => {
  for (const parsed of analysis.filter((candidate) =>
    /^(edge_)?ngram$/.test(typeOf(candidate) ?? ''),
  )) {
    const { min_gram: min = 1, max_gram: max = 2 } = parsed.block.settings
    const isSize = (size: JsonValue) => Number.isInteger(Number(size)) && Number(size) >= 1
    if (isSize(min) && isSize(max) && Number(min) <= Number(max)) continue
    const span = valueOf(parsed, 'min_gram') ?? parsed.node.name
    reporter.error('invalid-value', span, 'These gram sizes make no range.', {
      help: 'Give whole numbers with 1 ≤ min_gram ≤ max_gram. Left out, they are 1 and 2.',
    })
  }
}

export const normalizersKeepOneToken: Rule = ({ analysis }, reporter) => {
  const filters = new Map(
    analysis
      .filter(({ block }) => block.kind === 'filter')
      .map((parsed) => [parsed.block.name, typeOf(parsed)]),
  )
  for (const parsed of analysis.filter(({ block }) => block.kind === 'normalizer')) {
    const help = 'A normalizer keeps the value whole. Use an analyzer for this.'
    const tokenizer = valueOf(parsed, 'tokenizer')
    if (tokenizer)
      reporter.error('invalid-value', tokenizer, 'A normalizer has no tokenizer.', { help })
    const value = valueOf(parsed, 'filter')
    for (const word of (value?.kind === 'list' ? value.items : value ? [value] : []).filter(
      isWord,
    )) {
      const type = filters.get(word.text) ?? word.text
      if (!ANALYSIS_TYPES.filter.has(type) || NORMALIZER_FILTERS.has(type)) continue
      reporter.error('invalid-value', word, `A normalizer cannot use the filter "${word.text}".`, {
        help,
      })
    }
  }
}

export const analysisBlocksAreUsed: Rule = ({ analysis, references, models }, reporter) => {
  if (analysis.length === 0 || reporter.hasErrors) return
  const used = new Set(references.map(({ target }) => target))
  // A multiplexer lists a chain of filters in one string.
  const chained = new Set(analysis.flatMap(({ block }) => chainedNames(block.settings.filters)))
  const inSettings = models.flatMap(({ model }) => namedInSettings(model.settings ?? {}))
  for (const { node, block } of analysis) {
    if (inSettings.some(({ kind, name }) => kind === block.kind && name === block.name)) continue
    const isImplicit = block.kind === 'analyzer' && IMPLICIT_ANALYZERS.includes(block.name)
    if (used.has(node.name) || chained.has(block.name) || isImplicit) continue
    const key = [...ANALYSIS_REFERENCES].find(([, kind]) => kind === block.kind)?.[0]
    const use =
      key === 'analyzer' || key === 'normalizer'
        ? `@${key}(…) on a field`
        : `${key} = … in an analyzer`
    reporter.warn('unused', node.name, `No index gets the ${block.kind} "${block.name}".`, {
      help: `Name it with ${use}, or remove it.`,
    })
  }
}

/** The blocks that the analyzers and filters of a model's `@@settings` name, with flat keys or nested. */
function namedInSettings(settings: JsonObject) {
  return Object.entries(flattenSettings(settings)).flatMap(([key, value]) => {
    const kind = key.startsWith('analysis.') && ANALYSIS_REFERENCES.get(key.replace(/^.*\./, ''))
    return kind ? chainedNames(value).map((name) => ({ kind, name })) : []
  })
}

function chainedNames(value: JsonValue | undefined): string[] {
  return [value]
    .flat()
    .flatMap((chain) => (typeof chain === 'string' ? chain.split(/\s*,\s*/) : []))
}

function typeOf({ block: { kind, settings } }: ParsedAnalysisBlock): string | undefined {
  if (typeof settings.type === 'string') return settings.type
  return kind === 'analyzer' || kind === 'normalizer' ? 'custom' : undefined
}

function valueOf({ node }: ParsedAnalysisBlock, key: string): Value | undefined {
  return membersOf(node, 'property').find(({ name }) => name.text === key)?.value
}
