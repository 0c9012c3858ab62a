import type { Diagnostic } from '@es-schema/parser'
import { DiagnosticSeverity, Range, type Diagnostic as LspDiagnostic } from 'vscode-languageserver'
import type { Snapshot } from '../workspace/snapshot.js'

const SOURCE = 'es-schema'

/** The diagnostics of each file by its URI, with an empty list for a file that has none. */
export function diagnosticsByUri(snapshot: Snapshot): Map<string, LspDiagnostic[]> {
  const byUri = new Map<string, LspDiagnostic[]>(
    snapshot.files.map(({ document }) => [document.uri, []]),
  )
  for (const diagnostic of snapshot.analysis.diagnostics) {
    const { uri } = snapshot.locate({ ...diagnostic, file: diagnostic })
    byUri.get(uri)?.push(toLspDiagnostic(diagnostic, snapshot))
  }
  for (const [uri, message] of snapshot.unreadable) {
    const range = Range.create(0, 0, 0, 0)
    byUri.set(uri, [{ range, message, severity: DiagnosticSeverity.Error, source: SOURCE }])
  }
  return byUri
}

export function toLspDiagnostic(diagnostic: Diagnostic, snapshot: Snapshot): LspDiagnostic {
  const { severity, code, message, help } = diagnostic
  return {
    range: snapshot.locate({ ...diagnostic, file: diagnostic }).range,
    severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code,
    source: SOURCE,
    message: help === undefined ? message : `${message} ${help}`,
  }
}
