import {
  ANALYSIS_KEYS,
  ANALYSIS_TYPES,
  describedKeys,
  isAnalysisKind,
  NAMINGS,
  PROCESSORS,
  type Block,
  type ParsedSchema,
} from '@es-schema/parser'
import {
  ANALYSIS_REFERENCES,
  AWS_SERVICES,
  LANGUAGE_NAMES,
  own,
  PROCESSOR_KEYS,
  PROVIDERS,
  SOURCE_PROVIDERS,
  SYNC_MODES,
} from '@es-schema/schema'
import { CompletionItemKind } from 'vscode-languageserver'
import { keyBefore, type CompletionContext } from './context-at.js'
import { analysisNames, keys, pipelineNames, strings, type Candidate } from './candidate.js'

const ENV: Candidate = {
  label: 'env("")',
  kind: CompletionItemKind.Function,
  detail: 'Read when the program runs',
}

const DATASOURCE_CHOICES: Record<string, readonly string[]> = {
  sync: SYNC_MODES,
  provider: PROVIDERS,
  awsService: AWS_SERVICES,
}

/** In a block of `key = value` lines. */
export function suggestProperties(
  block: Block,
  context: CompletionContext,
  parsed: ParsedSchema,
): Candidate[] {
  const { before, brackets } = context
  const [key, equals] = before
  if (!key) {
    const present = new Set(block.members.map(({ name }) => name.text))
    return keysOf(block).filter(({ label }) => !present.has(label))
  }
  if (block.kind === 'pipeline') return inProcessors(context, parsed)
  const takesValue = before.length === 2 || brackets.at(-1)?.bracket === '['
  return equals?.kind === '=' && takesValue ? valuesOf(block, key.text, parsed) : []
}

function keysOf({ kind }: Block): Candidate[] {
  if (isAnalysisKind(kind)) return keys(ANALYSIS_KEYS[kind])
  const known = Object.entries(describedKeys(kind))
  return known.map(([label, documentation]) => ({
    label,
    kind: CompletionItemKind.Property,
    documentation,
  }))
}

function valuesOf({ kind }: Block, key: string, parsed: ParsedSchema): Candidate[] {
  if (isAnalysisKind(kind)) {
    const named = ANALYSIS_REFERENCES.get(key)
    return named
      ? analysisNames(named, parsed)
      : key === 'type'
        ? strings(ANALYSIS_TYPES[kind])
        : []
  }
  if (kind === 'generator') return key === 'output' ? [] : strings(['js', 'ts'])
  if (kind === 'source') return key === 'provider' ? strings(SOURCE_PROVIDERS) : [ENV]
  if (key === 'language') return strings(LANGUAGE_NAMES)
  if (key === 'naming') return strings(NAMINGS)
  return [...strings(own(DATASOURCE_CHOICES, key) ?? []), ENV]
}

/** A processor's type, or the name that a `pipeline` processor calls. */
function inProcessors({ before, brackets }: CompletionContext, parsed: ParsedSchema): Candidate[] {
  const [outer, inner] = [brackets.at(-2), brackets.at(-1)]
  if (inner?.owner === 'pipeline' && keyBefore(before) === 'name') return pipelineNames(parsed)
  const owner = outer?.bracket === '[' ? outer.owner : inner?.owner
  return before.at(-1)?.kind === '{' && PROCESSOR_KEYS.includes(owner ?? '') ? keys(PROCESSORS) : []
}
