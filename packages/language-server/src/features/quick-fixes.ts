import { CodeActionKind, type CodeAction, type Range } from 'vscode-languageserver'
import type { FilePosition } from '../workspace/loaded-files.js'
import { toLspDiagnostic } from './diagnostics.js'

/** The fixes for the lines of `range`, since an editor's cursor is seldom exactly on the problem. */
export function quickFixes({ loaded, file }: FilePosition, range: Range): CodeAction[] {
  return loaded.parseResult.diagnostics.flatMap((found) => {
    const { path, line, replacement, start, end } = found
    const isNear = path === file.path && range.start.line < line && line <= range.end.line + 1
    if (replacement === undefined || !isNear) return []
    const diagnostic = toLspDiagnostic(found, loaded)
    const isRemoval = replacement.trim() === ''
    return {
      title: isRemoval
        ? `Remove ${file.text.slice(start, end)}`
        : `Change to ${replacement.trim()}`,
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnostic],
      isPreferred: true,
      edit: {
        changes: { [file.document.uri]: [{ range: diagnostic.range, newText: replacement }] },
      },
    }
  })
}
