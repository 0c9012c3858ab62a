import {
  ANALYSIS_KEYS,
  ANALYSIS_TYPES,
  CONFIG_KEYS,
  isAnalysisKind,
  NAMINGS,
  type Block,
  type Draft,
} from '@es-schema/parser'
import { ANALYSIS_REFERENCES, SYNC_MODES } from '@es-schema/schema'
import { CompletionItemKind } from 'vscode-languageserver'
import type { Context } from './context-at.js'
import { analysisNames, keys, strings, type Suggestion } from './suggestion.js'

const ENV: Suggestion = {
  label: 'env("")',
  kind: CompletionItemKind.Function,
  detail: 'Read when the program runs',
}

/** In a block of `key = value` lines. */
export function suggestProperties(
  block: Block,
  { before, frames }: Context,
  draft: Draft,
): Suggestion[] {
  const [key, equals] = before
  if (!key) {
    const input = new Set(block.members.map(({ name }) => name.text))
    return keysOf(block).filter(({ label }) => !input.has(label))
  }
  const takesValue = before.length === 2 || frames.at(-1)?.bracket === '['
  return equals?.kind === '=' && takesValue ? valuesOf(block, key.text, draft) : []
}

function keysOf({ kind }: Block): Suggestion[] {
  if (isAnalysisKind(kind)) return keys(ANALYSIS_KEYS[kind])
  const known = Object.entries(
    kind === 'datasource' ? CONFIG_KEYS.datasource : CONFIG_KEYS.generator,
  )
  return known.map(([label, documentation]) => ({
    label,
    kind: CompletionItemKind.Property,
    documentation,
  }))
}

function valuesOf({ kind }: Block, key: string, draft: Draft): Suggestion[] {
  if (isAnalysisKind(kind)) {
    const named = ANALYSIS_REFERENCES.get(key)
    return named ? analysisNames(named, draft) : key === 'type' ? strings(ANALYSIS_TYPES[kind]) : []
  }
  if (kind === 'generator') return key === 'importExtension' ? strings(['js', 'ts']) : []
  if (key === 'naming') return strings(NAMINGS)
  return key === 'sync' ? [...strings(SYNC_MODES), ENV] : [ENV]
}
