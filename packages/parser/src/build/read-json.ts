import {
  ANALYSIS_REFERENCES,
  type AnalysisKind,
  type JsonObject,
  type JsonValue,
} from '@es-schema/schema'
import { isWord, type Entry, type Value } from '../syntax/syntax-tree.js'
import { readAnalysisName } from './read-analysis-name.js'
import { distinctEntries, readNumber } from './read-values.js'
import type { Scope } from './scope.js'

export const JSON_WORDS: ReadonlyMap<string, JsonValue> = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
])

/** In `definition`, a key such as `analyzer` names an analysis block. In `data` it is just a key. */
type Mode = 'definition' | 'data'

/** A bare word is a string. What cannot be read is reported, and stands as null. */
export function readJson(value: Value, scope: Scope, mode: Mode, names?: AnalysisKind): JsonValue {
  if (isWord(value)) {
    const literal = value.kind === 'name' ? JSON_WORDS.get(value.text) : undefined
    if (literal !== undefined) return literal
    return (names && readAnalysisName(value, names, scope)) ?? value.text
  }
  switch (value.kind) {
    case 'number':
      return readNumber(value, scope.reporter) ?? null
    case 'list':
      return value.items.map((item) => readJson(item, scope, mode, names))
    case 'object':
      return readEntries(value.entries, scope, mode)
    case 'call':
      scope.reporter.error('invalid-value', value, `${value.name.text}() cannot be used here.`, {
        help: 'Write the value itself. Only the datasource reads env().',
      })
      return null
  }
}

export function readEntries(entries: readonly Entry[], scope: Scope, mode: Mode): JsonObject {
  const object: JsonObject = {}
  for (const { name, value } of distinctEntries(entries, scope.reporter)) {
    if (name.text.split('.').includes('__proto__')) {
      scope.reporter.error('reserved-name', name, 'JavaScript cannot hold a key "__proto__".')
      continue
    }
    const names = mode === 'definition' ? ANALYSIS_REFERENCES.get(name.text) : undefined
    object[name.text] = readJson(value, scope, name.text === '_meta' ? 'data' : mode, names)
  }
  return object
}

/** The argument of `@mapping`, `@@mapping` or `@@settings`. */
export function readDefinition(value: Value | undefined, scope: Scope): JsonObject | undefined {
  if (value?.kind === 'object') return readEntries(value.entries, scope, 'definition')
  if (value) scope.reporter.error('invalid-value', value, 'Expected an object: { key: value }.')
  return undefined
}
