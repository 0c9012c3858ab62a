import { expectList, expectObject, invalid, unknownName } from '@es-schema/core'
import type { FieldSet } from '@es-schema/schema'
import { clause, not, or } from './condition.js'
import {
  allOf,
  compileEntries,
  negate,
  refuseUndefined,
  type FilterState,
  type MaybeCondition,
} from './filter-scope.js'
import { compileObjectFilter } from './object-filter.js'
import { isRaw, type RawFilter } from './raw.js'
import { compileValueFilter } from './value-filter.js'

const LOGIC = ['AND', 'OR', 'NOT']

/** A filter on the fields of a model or of an embedded object. */
export function compileFilter(
  outer: FilterState,
  set: FieldSet,
  input: unknown,
  path: string,
): MaybeCondition {
  const filter = expectObject(input, path)
  return compileEntries(outer, filter, path, (scope, key, value, keyPath) => {
    if (key === '$raw' && isRaw(filter)) return compileRaw(scope, filter, path)
    if (LOGIC.includes(key))
      return value === undefined ? undefined : compileLogic(scope, set, key, value, keyPath)
    const field = set.fieldsByName.get(key)
    if (!field) throw unknownField(set, key, keyPath)
    if (value === undefined) return undefined
    if (isRaw(value))
      return compileFilter(scope, { ...set, fieldsByName: new Map() }, value, keyPath)
    const { embedded } = field
    if (!embedded) return compileValueFilter(scope, field, value, keyPath)
    return compileObjectFilter(scope, field, value, keyPath, (inner, innerFilter, innerPath) =>
      compileFilter(inner, embedded, innerFilter, innerPath),
    )
  })
}

function compileLogic(
  scope: FilterState,
  set: FieldSet,
  operator: string,
  value: unknown,
  path: string,
): MaybeCondition {
  const inner = operator === 'NOT' ? negate(scope) : scope
  const parts =
    operator === 'OR' || Array.isArray(value)
      ? Array.from(expectList(value, path), (each, position) =>
          compileFilter(inner, set, each, `${path}[${position}]`),
        )
      : [compileFilter(inner, set, value, path)]
  if (operator === 'OR') return or(parts.filter((part) => part !== undefined))
  return allOf(scope, operator === 'NOT' ? parts.map((part) => part && not(part)) : parts, path)
}

function compileRaw(scope: FilterState, { $raw }: RawFilter, path: string): MaybeCondition {
  refuseUndefined(scope, $raw.query, path)
  return clause($raw.query, { scores: $raw.score, isRaw: true })
}

function unknownField(set: FieldSet, name: string, path: string): Error {
  if (name === '$raw')
    return invalid(path, 'A raw query does not survive copying as JSON. Make it with `raw()`.')
  return unknownName(path, name, `field of ${set.name}`, [...set.fieldsByName.keys(), ...LOGIC])
}
