import { memoize } from '@es-schema/core'
import {
  entriesOf,
  LANGUAGES,
  usedAnalysis,
  type JsonValue,
  type ResolvedField,
  type ResolvedModel,
} from '@es-schema/schema'

/** What is known of how a field, or a sub-field, cuts a typed text into terms. */
export interface AnalyzerTraits {
  /** Fields with the same name here make the same terms. */
  readonly name: string
  /** It may drop words, as stop words are. Only the server knows which. */
  readonly drops: boolean
  /** It drops words with accents, but keeps them when they are typed without: "für" and "fur". */
  readonly dropsAccented: boolean
  readonly stems: boolean
}

const KEEPS_WORDS = ['standard', 'whitespace', 'keyword']

const knownTraits = memoize<ResolvedModel, Map<string, AnalyzerTraits>>(() => new Map())

export function analyzerAt(model: ResolvedModel, field: ResolvedField, path: string) {
  const subfields = new Map(entriesOf(field.mapping.fields))
  const mapping = subfields.get(path.slice(field.storedPath.length + 1)) ?? field.mapping
  const name = textOf(mapping.search_analyzer ?? mapping.analyzer)
  const key = `${name} ${textOf(mapping.analyzer)}`
  const known = knownTraits(model)
  const traits = known.get(key) ?? traitsOf(model, name, textOf(mapping.analyzer))
  known.set(key, traits)
  return traits
}

function traitsOf(model: ResolvedModel, name: string, indexedBy: string): AnalyzerTraits {
  const blocks = usedAnalysis(model.analysis, [{ analyzer: name }, { analyzer: indexedBy }])
  const declared = JSON.stringify([blocks, model.declared.settings ?? {}])
  const isCustom = declared.includes('analyzer')
  const names = [indexedBy, ...(declared.match(/\w+/g) ?? [])]
  return {
    name,
    drops: isCustom || !KEEPS_WORDS.includes(name),
    // The server's own lists, which are named like `_german_`, have such words.
    dropsAccented: /"stopwords":"_/.test(declared),
    stems: names.some((word) => Object.hasOwn(LANGUAGES, word) || /stem|snowball/.test(word)),
  }
}

function textOf(analyzer: JsonValue | undefined): string {
  return typeof analyzer === 'string' ? analyzer : 'standard'
}
