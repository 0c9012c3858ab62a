import { renderDiagnostic, type Diagnostic } from '@es-schema/parser'
import { noteColors } from '../terminal/colors.js'

/** Not through `printNote`: these are masked already, and masking again would move the carets. */
export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  const color = noteColors.isColorSupported
  for (const diagnostic of diagnostics) {
    process.stderr.write(`${renderDiagnostic(diagnostic, { color })}\n\n`)
  }
}
