import { BUILT_IN_ANALYSIS, isName, type ParsedSchema } from '@es-schema/parser'
import type { AnalysisKind } from '@es-schema/schema'
import { CompletionItemKind } from 'vscode-languageserver'

export interface Candidate {
  readonly label: string
  readonly kind: CompletionItemKind
  readonly detail?: string
  readonly documentation?: string | undefined
  /** It is a string, and gets quotes unless it is typed inside some. */
  readonly quoted?: boolean
}

export function keys(labels: Iterable<string>): Candidate[] {
  return [...labels].map((label) => ({ label, kind: CompletionItemKind.Property }))
}

export function literals(labels: Iterable<string>): Candidate[] {
  return [...labels].map((label) => ({ label, kind: CompletionItemKind.Value }))
}

export function strings(labels: Iterable<string>): Candidate[] {
  return literals(labels).map((candidate) => ({ ...candidate, quoted: true }))
}

/** The names of one kind of analysis block: first those declared, then those built in. */
export function analysisNames(kind: AnalysisKind, parsed: ParsedSchema): Candidate[] {
  const declared = parsed.schema.analysis
    .filter((block) => block.kind === kind)
    .map(({ name }) => name)
  return [...new Set([...declared, ...BUILT_IN_ANALYSIS[kind]])].map((label) => ({
    label,
    kind: CompletionItemKind.Reference,
    detail: declared.includes(label) ? kind : `built-in ${kind}`,
    quoted: !isName(label),
  }))
}

export function pipelineNames({ pipelines }: ParsedSchema): Candidate[] {
  return pipelines.map(({ pipeline: { name } }) => ({
    label: name,
    kind: CompletionItemKind.Reference,
    detail: 'pipeline',
    quoted: !isName(name),
  }))
}

/** Read from the syntax, so that a block which is not finished still counts. */
export function sourceNames({ trees }: ParsedSchema): Candidate[] {
  return trees
    .flatMap(({ blocks }) => blocks.filter(({ kind }) => kind === 'source'))
    .map(({ name }) => ({ label: name.text, kind: CompletionItemKind.Reference, detail: 'source' }))
}
