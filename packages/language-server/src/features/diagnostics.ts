import type { Diagnostic } from '@es-schema/parser'
import { DiagnosticSeverity, Range, type Diagnostic as LspDiagnostic } from 'vscode-languageserver'
import type { LoadedFiles } from '../workspace/loaded-files.js'

const SOURCE = 'es-schema'

/** The diagnostics of each file by its URI, with an empty list for a file that has none. */
export function diagnosticsByUri(loaded: LoadedFiles): Map<string, LspDiagnostic[]> {
  const byUri = new Map<string, LspDiagnostic[]>(
    loaded.files.map(({ document }) => [document.uri, []]),
  )
  for (const diagnostic of loaded.parseResult.diagnostics) {
    const { uri } = loaded.locate({ ...diagnostic, file: diagnostic })
    byUri.get(uri)?.push(toLspDiagnostic(diagnostic, loaded))
  }
  for (const [uri, message] of loaded.unreadable) {
    const range = Range.create(0, 0, 0, 0)
    byUri.set(uri, [{ range, message, severity: DiagnosticSeverity.Error, source: SOURCE }])
  }
  return byUri
}

export function toLspDiagnostic(diagnostic: Diagnostic, loaded: LoadedFiles): LspDiagnostic {
  const { severity, code, message, help } = diagnostic
  return {
    range: loaded.locate({ ...diagnostic, file: diagnostic }).range,
    severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code,
    source: SOURCE,
    message: help === undefined ? message : `${message} ${help}`,
  }
}
