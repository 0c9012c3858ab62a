import { isJsonObject, mergeJson, type JsonObject, type JsonValue } from './json.js'
import type { AnalysisBlock, AnalysisKind } from './schema.js'

/** Keys whose values name analysis blocks, in mappings and in other blocks. */
export const ANALYSIS_REFERENCES: ReadonlyMap<string, AnalysisKind> = new Map([
  ['analyzer', 'analyzer'],
  ['search_analyzer', 'analyzer'],
  ['search_quote_analyzer', 'analyzer'],
  ['normalizer', 'normalizer'],
  ['tokenizer', 'tokenizer'],
  ['filter', 'filter'],
  ['filters', 'filter'],
  ['char_filter', 'charFilter'],
])

/** The server applies analyzers of these names to every text field, without being asked. */
export const IMPLICIT_ANALYZERS = ['default', 'default_search', 'default_search_quoted']

/** The `analysis` setting with the blocks that `referrers` name, directly or through others. */
export function usedAnalysis(blocks: readonly AnalysisBlock[], referrers: JsonValue): JsonObject {
  if (blocks.length === 0) return {}
  const used = new Set<AnalysisBlock>()

  function use(kind: AnalysisKind, name: string): void {
    const block = blocks.find((candidate) => candidate.kind === kind && candidate.name === name)
    if (!block || used.has(block)) return
    used.add(block)
    visit(block.settings)
  }

  function visit(value: JsonValue, kind?: AnalysisKind): void {
    if (typeof value === 'string' && kind) {
      // A multiplexer lists a chain of filters in one string.
      for (const name of value.split(',')) use(kind, name.trim())
    } else if (Array.isArray(value)) {
      for (const item of value) visit(item, kind)
    } else if (isJsonObject(value)) {
      for (const [key, inner] of Object.entries(value)) visit(inner, ANALYSIS_REFERENCES.get(key))
    }
  }

  visit(referrers)
  visit(IMPLICIT_ANALYZERS, 'analyzer')
  return blocks
    .filter((block) => used.has(block))
    .map(({ kind, name, settings }) => ({
      [kind === 'charFilter' ? 'char_filter' : kind]: { [name]: settings },
    }))
    .reduce<JsonObject>(mergeJson, {})
}
