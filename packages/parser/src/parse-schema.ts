import type { Schema } from '@es-schema/schema'
import { buildSchema } from './build/build-schema.js'
import type { ParsedSchema } from './build/parsed-schema.js'
import type { ReadFile } from './build/read-synonyms.js'
import { hasErrors, type Diagnostic } from './diagnostics/diagnostic.js'
import { collectDiagnostics } from './diagnostics/reporter.js'
import { RULES } from './rules/all-rules.js'
import { asSourceFile, parseFiles } from './syntax/parse-syntax.js'
import type { SourceFile } from './syntax/source-file.js'

export interface ParseResult {
  /** Undefined if any diagnostic is an error. */
  readonly schema: Schema | undefined
  readonly diagnostics: readonly Diagnostic[]
}

export interface PartialParseResult extends ParseResult {
  /** What could be parsed in spite of errors, for editors. Undefined if there were too many errors. */
  readonly parsed: ParsedSchema | undefined
}

/**
 * Parses and checks a schema, and reports all of its problems. It never throws, and does no I/O but
 * through `readFile`, which gives the files of `@@synonyms`.
 */
export function parseSchema(
  source: string | readonly SourceFile[],
  readFile?: ReadFile,
): ParseResult {
  const { schema, diagnostics } = parsePartially(
    typeof source === 'string' ? [asSourceFile(source)] : source,
    readFile,
  )
  return { schema, diagnostics }
}

export function parsePartially(
  files: readonly SourceFile[],
  readFile?: ReadFile,
): PartialParseResult {
  const { result: parsed, diagnostics } = collectDiagnostics((reporter) => {
    const built = buildSchema(parseFiles(files, reporter), reporter, readFile)
    for (const rule of RULES) rule(built, reporter)
    return built
  })
  return { parsed, diagnostics, schema: hasErrors(diagnostics) ? undefined : parsed?.schema }
}
