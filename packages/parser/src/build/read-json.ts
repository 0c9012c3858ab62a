import {
  ANALYSIS_REFERENCES,
  type AnalysisKind,
  type JsonObject,
  type JsonValue,
} from '@es-schema/schema'
import { isWord, type Entry, type Value } from '../syntax/syntax-tree.js'
import { readAnalysisName } from './read-analysis-name.js'
import { distinctEntries, readNumber } from './read-values.js'
import type { SymbolTable } from './symbol-table.js'

export const JSON_WORDS: ReadonlyMap<string, JsonValue> = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
])

/** In `definition`, a key such as `analyzer` names an analysis block. In `data` it is just a key. */
type Mode = 'definition' | 'data'

/** A bare word is a string. An invalid value is reported, and read as null. */
export function readJson(
  value: Value,
  symbols: SymbolTable,
  mode: Mode,
  names?: AnalysisKind,
): JsonValue {
  if (isWord(value)) {
    const literal = value.kind === 'name' ? JSON_WORDS.get(value.text) : undefined
    if (literal !== undefined) return literal
    return (names && readAnalysisName(value, names, symbols)) ?? value.text
  }
  switch (value.kind) {
    case 'number':
      return readNumber(value, symbols.reporter) ?? null
    case 'list':
      return value.items.map((item) => readJson(item, symbols, mode, names))
    case 'object':
      return readEntries(value.entries, symbols, mode)
    case 'call':
      symbols.reporter.error('invalid-value', value, `${value.name.text}() cannot be used here.`, {
        help: 'Write the value itself. Only the datasource reads env().',
      })
      return null
  }
}

export function readEntries(
  entries: readonly Entry[],
  symbols: SymbolTable,
  mode: Mode,
): JsonObject {
  const object: JsonObject = {}
  for (const { name, value } of distinctEntries(entries, symbols.reporter)) {
    if (name.text.split('.').includes('__proto__')) {
      symbols.reporter.error('reserved-name', name, 'JavaScript cannot hold a key "__proto__".')
      continue
    }
    const names = mode === 'definition' ? ANALYSIS_REFERENCES.get(name.text) : undefined
    object[name.text] = readJson(value, symbols, name.text === '_meta' ? 'data' : mode, names)
  }
  return object
}

/** The argument of `@mapping`, `@@mapping` or `@@settings`. */
export function readDefinition(
  value: Value | undefined,
  symbols: SymbolTable,
): JsonObject | undefined {
  if (value?.kind === 'object') return readEntries(value.entries, symbols, 'definition')
  if (value) symbols.reporter.error('invalid-value', value, 'Expected an object: { key: value }.')
  return undefined
}
