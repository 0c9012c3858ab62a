import { BUILT_IN_ANALYSIS, isName, type Draft } from '@es-schema/parser'
import type { AnalysisKind } from '@es-schema/schema'
import { CompletionItemKind } from 'vscode-languageserver'

export interface Suggestion {
  readonly label: string
  readonly kind: CompletionItemKind
  readonly detail?: string
  readonly documentation?: string | undefined
  /** It is a string, and gets quotes unless it is typed inside some. */
  readonly quoted?: boolean
}

export function keys(labels: Iterable<string>): Suggestion[] {
  return [...labels].map((label) => ({ label, kind: CompletionItemKind.Property }))
}

export function literals(labels: Iterable<string>): Suggestion[] {
  return [...labels].map((label) => ({ label, kind: CompletionItemKind.Value }))
}

export function strings(labels: Iterable<string>): Suggestion[] {
  return literals(labels).map((suggestion) => ({ ...suggestion, quoted: true }))
}

/** The declared ones, then those built in. */
export function analysisNames(kind: AnalysisKind, draft: Draft): Suggestion[] {
  const declared = draft.schema.analysis
    .filter((block) => block.kind === kind)
    .map(({ name }) => name)
  return [...new Set([...declared, ...BUILT_IN_ANALYSIS[kind]])].map((label) => ({
    label,
    kind: CompletionItemKind.Reference,
    detail: declared.includes(label) ? kind : `built-in ${kind}`,
    quoted: !isName(label),
  }))
}
