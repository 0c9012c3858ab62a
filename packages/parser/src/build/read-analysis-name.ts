import type { AnalysisKind } from '@es-schema/schema'
import { suggest } from '../diagnostics/suggest.js'
import { isWord, type Value } from '../syntax/syntax-tree.js'
import { BUILT_IN_ANALYSIS } from '../vocabulary/built-in-analysis.js'
import type { SymbolTable } from './symbol-table.js'

/** A bare name must be declared or built in. A quoted one may be a plugin's, and is passed on. */
export function readAnalysisName(
  value: Value | undefined,
  kind: AnalysisKind,
  symbols: SymbolTable,
): string | undefined {
  if (!value) return undefined
  if (!isWord(value)) {
    symbols.reporter.error('invalid-value', value, `Expected the name of the ${kind}.`)
    return undefined
  }
  const declared = symbols.namespace(kind)
  const block = declared.get(value.text)
  if (block) symbols.addReference(value, block.name)
  else if (value.kind === 'name' && !BUILT_IN_ANALYSIS[kind].has(value.text)) {
    const advice = suggest(
      value.text,
      [...declared.keys(), ...BUILT_IN_ANALYSIS[kind]],
      `Declare it with ${kind} ${value.text} { … }, or put it in quotes if a plugin provides it.`,
    )
    symbols.reporter.error('unknown-analysis', value, `Unknown ${kind} "${value.text}".`, advice)
  }
  return value.text
}
