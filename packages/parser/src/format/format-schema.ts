import { hasErrors, type Diagnostic } from '../diagnostics/diagnostic.js'
import { asSourceFile, parseSyntax } from '../syntax/parse-syntax.js'
import type { SourceFile } from '../syntax/source-file.js'
import { formatTree } from './format-tree.js'

export interface FormatResult {
  /** Undefined if the file has syntax errors. Other errors do not stand in the way. */
  readonly text: string | undefined
  readonly diagnostics: readonly Diagnostic[]
}

/** Formats one file. Its first line decides between LF and CRLF, and a byte-order mark stays. */
export function formatSchema(source: string | SourceFile): FormatResult {
  const file = asSourceFile(source)
  const { tree, diagnostics } = parseSyntax(file)
  if (!tree || hasErrors(diagnostics)) return { text: undefined, diagnostics }
  const mark = file.text.startsWith('\ufeff') ? '\ufeff' : ''
  const lineEnd = /\r?\n/.exec(file.text)?.[0] ?? '\n'
  return { text: mark + formatTree(tree).replaceAll('\n', lineEnd), diagnostics }
}
