import type { Location } from 'vscode-languageserver'
import type { FilePosition } from '../workspace/loaded-files.js'
import { symbolAt } from './symbol-at.js'

export function definition(position: FilePosition): Location | null {
  const symbol = symbolAt(position)
  return symbol ? position.loaded.locate(symbol.name) : null
}

export function references(position: FilePosition, includeDeclaration: boolean): Location[] {
  const symbol = symbolAt(position)
  if (!symbol) return []
  const spans = includeDeclaration ? [symbol.name, ...symbol.uses] : symbol.uses
  return spans.map((span) => position.loaded.locate(span))
}
