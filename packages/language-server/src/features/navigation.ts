import type { Location } from 'vscode-languageserver'
import type { Cursor } from '../workspace/snapshot.js'
import { symbolAt } from './symbol-at.js'

export function definition(cursor: Cursor): Location | null {
  const symbol = symbolAt(cursor)
  return symbol ? cursor.snapshot.locate(symbol.name) : null
}

export function references(cursor: Cursor, includeDeclaration: boolean): Location[] {
  const symbol = symbolAt(cursor)
  if (!symbol) return []
  const spans = includeDeclaration ? [symbol.name, ...symbol.uses] : symbol.uses
  return spans.map((span) => cursor.snapshot.locate(span))
}
