import type { Schema } from '@es-schema/schema'
import { buildSchema } from './build/build-schema.js'
import type { Draft } from './build/draft.js'
import { hasErrors, type Diagnostic } from './diagnostics/diagnostic.js'
import { collectDiagnostics } from './diagnostics/reporter.js'
import { RULES } from './rules/rules.js'
import { asSourceFile, parseFiles } from './syntax/parse-syntax.js'
import type { SourceFile } from './syntax/source-file.js'

export interface ParseResult {
  /** Undefined if any diagnostic is an error. */
  readonly schema: Schema | undefined
  readonly diagnostics: readonly Diagnostic[]
}

export interface Analysis extends ParseResult {
  /** What could be understood in spite of errors, for editors. Undefined past a limit. */
  readonly draft: Draft | undefined
}

/** Parses and checks a schema, and reports all of its problems. It does no I/O and never throws. */
export function parseSchema(source: string | readonly SourceFile[]): ParseResult {
  const { schema, diagnostics } = analyzeSchema(
    typeof source === 'string' ? [asSourceFile(source)] : source,
  )
  return { schema, diagnostics }
}

export function analyzeSchema(files: readonly SourceFile[]): Analysis {
  const { result: draft, diagnostics } = collectDiagnostics((reporter) => {
    const built = buildSchema(parseFiles(files, reporter), reporter)
    for (const rule of RULES) rule(built, reporter)
    return built
  })
  return { draft, diagnostics, schema: hasErrors(diagnostics) ? undefined : draft?.schema }
}
