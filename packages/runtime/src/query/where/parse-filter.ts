import { expectList, invalid, unknownName } from '@es-schema/core'
import type { FieldSet } from '@es-schema/schema'
import { expectRawFits } from '../fit/expect-raw-fits.js'
import { clause, not, or } from './condition.js'
import { isFilterKey, LOGIC_KEYS } from './filter-keys.js'
import {
  allOf,
  expectFilterable,
  expectFilterObject,
  negate,
  parseEntries,
  refuseUndefined,
  type FilterState,
  type MaybeCondition,
} from './filter-state.js'
import { parseObjectFilter } from './object-filter.js'
import { isRaw, type RawFilter } from './raw.js'
import { parseValueFilter } from './value-filter.js'

/** A filter on the fields of a model or of an embedded object. */
export function parseFilter(
  outer: FilterState,
  set: FieldSet,
  input: unknown,
  path: string,
): MaybeCondition {
  const isKnown = (name: string) => isFilterKey(set, name)
  const filter = expectFilterObject(outer, input, path, isKnown)
  return parseEntries(outer, filter, path, (state, key, value, keyPath) => {
    if (key === '$raw' && isRaw(filter)) return parseRaw(state, filter, path)
    if (LOGIC_KEYS.includes(key))
      return value === undefined ? undefined : parseLogic(state, set, key, value, keyPath)
    const field = set.fieldsByName.get(key)
    if (!field) throw unknownField(set, key, keyPath)
    if (value === undefined) return undefined
    if (field.drift) expectFilterable(state, field, 'none')
    state.used.fields.add(field)
    if (isRaw(value)) return parseFilter(state, { ...set, fieldsByName: new Map() }, value, keyPath)
    const { embedded } = field
    if (!embedded) return parseValueFilter(state, field, value, keyPath)
    return parseObjectFilter(state, field, value, keyPath, (inner, innerFilter, innerPath) =>
      parseFilter(inner, embedded, innerFilter, innerPath),
    )
  })
}

function parseLogic(
  state: FilterState,
  set: FieldSet,
  operator: string,
  value: unknown,
  path: string,
): MaybeCondition {
  const inner = operator === 'NOT' ? negate(state) : state
  const parts =
    operator === 'OR' || Array.isArray(value)
      ? Array.from(expectList(value, path), (each, position) =>
          parseFilter(inner, set, each, `${path}[${position}]`),
        )
      : [parseFilter(inner, set, value, path)]
  if (operator === 'OR') return or(parts.filter((part) => part !== undefined))
  return allOf(state, operator === 'NOT' ? parts.map((part) => part && not(part)) : parts, path)
}

function parseRaw(state: FilterState, { $raw }: RawFilter, path: string): MaybeCondition {
  refuseUndefined(state, $raw.query, path)
  if (state.context.model.drift) expectRawFits(state.context.model, $raw.query)
  state.used.hasRaw = true
  return clause($raw.query, { scores: $raw.score, isRaw: true })
}

function unknownField(set: FieldSet, name: string, path: string): Error {
  if (name === '$raw')
    return invalid(path, 'A raw query does not survive copying as JSON. Make it with `raw()`.')
  return unknownName(path, name, `field of ${set.name}`, [
    ...set.fieldsByName.keys(),
    ...LOGIC_KEYS,
  ])
}
