import type { Parser, Printer, SupportLanguage } from 'prettier'
import { renderDiagnostic } from './diagnostics/render-diagnostic.js'
import { formatSchema } from './format/format-schema.js'

/** Prettier sees a file as one node, already formatted, so its output is that of `es-schema format`. */
interface FormattedFile {
  readonly text: string
  readonly length: number
}

const LANGUAGE = 'es-schema'

export const languages: SupportLanguage[] = [
  { name: LANGUAGE, parsers: [LANGUAGE], extensions: ['.es'], vscodeLanguageIds: [LANGUAGE] },
]

export const parsers: Record<string, Parser<FormattedFile>> = {
  [LANGUAGE]: { astFormat: LANGUAGE, parse, locStart: () => 0, locEnd: (file) => file.length },
}

export const printers: Record<string, Printer<FormattedFile>> = {
  [LANGUAGE]: { print: ({ node }) => node.text },
}

function parse(source: string, { filepath }: { filepath?: string }): FormattedFile {
  const { text, diagnostics } = formatSchema({ path: filepath ?? 'schema.es', text: source })
  if (text !== undefined) return { text, length: source.length }
  const error = new SyntaxError(
    diagnostics.map((problem) => renderDiagnostic(problem)).join('\n\n'),
  )
  // With a `loc`, Prettier reports a fault of the input and prints no stack.
  throw Object.assign(error, {
    loc: { line: diagnostics[0]?.line, column: diagnostics[0]?.column },
  })
}
