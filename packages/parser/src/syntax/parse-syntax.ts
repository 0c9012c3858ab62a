import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { collectDiagnostics, type Reporter } from '../diagnostics/reporter.js'
import { MAX_SCHEMA_BYTES } from '../limits.js'
import { parseFile } from './parse-file.js'
import type { SourceFile } from './source-file.js'
import type { SyntaxTree } from './syntax-tree.js'

export interface SyntaxResult {
  /** Absent only when the file is over a limit. */
  readonly tree: SyntaxTree | undefined
  readonly diagnostics: readonly Diagnostic[]
}

/** The syntax tree of one file, with its comments and whatever survives its syntax errors. */
export function parseSyntax(file: SourceFile): SyntaxResult {
  const { result, diagnostics } = collectDiagnostics((reporter) => parseFiles([file], reporter))
  return { tree: result?.[0], diagnostics }
}

export function parseFiles(files: readonly SourceFile[], reporter: Reporter): SyntaxTree[] {
  let bytes = 0
  for (const file of files) {
    bytes += Buffer.byteLength(file.text)
    if (bytes <= MAX_SCHEMA_BYTES) continue
    const message = `The schema is larger than ${MAX_SCHEMA_BYTES / 2 ** 20} MB.`
    reporter.error('too-large', { file, start: 0, end: 0 }, message)
    return []
  }
  return files.map((file) => parseFile(file, reporter))
}

/** Text without a file is reported as `schema.es`. */
export function asSourceFile(source: string | SourceFile): SourceFile {
  return typeof source === 'string' ? { path: 'schema.es', text: source } : source
}
