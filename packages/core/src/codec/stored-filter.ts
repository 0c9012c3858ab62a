import {
  isRecord,
  OPERATORS,
  ownField,
  tagValues,
  untagValues,
  type FieldSet,
  type ResolvedField,
} from '@es-schema/schema'
import { isPlainObject } from '../arguments/expect-argument.js'
import { withHiddenKeys } from '../arguments/hidden-keys.js'
import { invalid } from '../arguments/invalid.js'

// The text of a stored `where` is JSON in the index's terms, so that it outlasts a change of names in
// the schema alone. A field is its stored name after a dot, which no operator has. An enum value is
// its stored name. Dates and bigints are tagged.

/** Far more than a filter may have. One that refers to itself gets here. */
const MAX_DEPTH = 600
const LOGIC_KEYS: readonly string[] = ['AND', 'OR', 'NOT']
const ALL_OPERATORS: readonly string[] = Object.values(OPERATORS).flat()
/** The operators that take values of the field's type, one or a list. */
const VALUE_OPERATORS: readonly string[] = [
  ...OPERATORS.equality,
  ...OPERATORS.range,
  ...['has', 'hasSome', 'hasEvery'],
]

/** Gives an operand of one field as another field takes it, or throws `VALIDATION`. */
export type CarryOperand = (
  value: unknown,
  fields: { readonly from: ResolvedField; readonly to: ResolvedField },
  use: { readonly operator: string; readonly path: string },
) => unknown

/** One of the two ways between a client's filter and the stored one. */
interface Direction {
  /** The field that a key names, and its key on the other side. */
  field(set: FieldSet, key: string, path: string): [ResolvedField, string] | undefined
  operand(field: ResolvedField, value: unknown, operator: string, path: string): unknown
}

/**
 * A filter in the index's terms, for `stringifyFilter`. `set` may be fitted to the index. What is no
 * valid filter is left as it is, for the filter's own checks.
 */
export function toStoredFilter(set: FieldSet, where: unknown, path: string, carry: CarryOperand) {
  return mapFilter(set, where, path, {
    field({ name, fieldsByName, omitted }, key, keyPath) {
      if (omitted?.includes(key)) {
        const problem = `A stored query cannot use ${name}.${key}: it is not matched against computed fields, Json, Bytes, vectors, completions or other queries.`
        throw invalid(keyPath, problem)
      }
      const field = fieldsByName.get(key)
      if (field?.drift && !field.drift.stored) throw invalid(keyPath, `It ${field.drift.reason}.`)
      return field && [field, `.${field.storedName}`]
    },
    operand(field, value, operator, operandPath) {
      const to = field.drift?.stored ?? field
      const carried = carry(value, { from: ownField(field), to }, { operator, path: operandPath })
      return to.enum?.values.find(({ name }) => name === carried)?.storedName ?? carried
    },
  })
}

export function stringifyFilter(filter: unknown): string {
  return JSON.stringify(tagValues(filter))
}

/** The `where` that a stored text stands for. It throws `VALIDATION` if `set` cannot express that. */
export function parseStoredFilter(set: FieldSet, text: string, path: string, carry: CarryOperand) {
  return mapFilter(set, untagValues(JSON.parse(text)), path, {
    field({ name, fields }, key, keyPath) {
      if (!key.startsWith('.')) return undefined
      const field = fields.find(
        ({ storedName, drift }) => storedName === key.slice(1) && (!drift || drift.stored),
      )
      if (field) return [field, field.name]
      throw invalid(keyPath.replace('..', '.'), `${name} no longer has this field.`)
    },
    operand(field, value, operator, operandPath) {
      const from = field.drift?.stored ?? field
      const named = from.enum?.values.find(({ storedName }) => storedName === value)?.name
      return carry(named ?? value, { from, to: ownField(field) }, { operator, path: operandPath })
    },
  })
}

function mapFilter(
  root: FieldSet,
  where: unknown,
  rootPath: string,
  direction: Direction,
): unknown {
  let depth = 0
  /** A plain copy of a list or an object, without the keys that hold `undefined`. */
  function copy(
    value: unknown,
    path: string,
    isKnown: (key: string) => boolean,
    entry: (key: string, inner: unknown) => [string, unknown],
  ): unknown {
    if (!Array.isArray(value) && !isPlainObject(value)) return value
    if (++depth > MAX_DEPTH) throw invalid(rootPath, 'The filter is too deep, or refers to itself.')
    if ('$raw' in value)
      throw invalid(
        path,
        'A stored query cannot hold `raw()`, which no change of the schema could carry over.',
      )
    const copied = Array.isArray(value)
      ? Array.from(value, (item, position) => entry(`[${position}]`, item)[1])
      : Object.fromEntries(
          Object.entries(withHiddenKeys(value, isKnown)).flatMap(([key, inner]) =>
            inner === undefined ? [] : [entry(key, inner)],
          ),
        )
    depth--
    return copied
  }
  const below = (path: string, key: string) => (key.startsWith('[') ? path + key : `${path}.${key}`)

  /** `operators` are those of the embedded object whose fields `set` has. */
  function filter(
    set: FieldSet,
    value: unknown,
    path: string,
    operators: readonly string[],
  ): unknown {
    const isKnown = (key: string) =>
      set.fieldsByName.has(key) || LOGIC_KEYS.includes(key) || operators.includes(key)
    return copy(value, path, isKnown, (key, inner) => {
      const found = operators.includes(key)
        ? undefined
        : direction.field(set, key, below(path, key))
      if (!found) return [key, filter(set, inner, below(path, key), [])]
      const [field, mapped] = found
      const fieldPath = below(path, field.name)
      return field.embedded
        ? [mapped, filter(field.embedded, inner, fieldPath, ownField(field).operators)]
        : [mapped, operand(field, inner, fieldPath, 'equals')]
    })
  }

  function operand(field: ResolvedField, value: unknown, path: string, operator: string): unknown {
    const takesValues = VALUE_OPERATORS.includes(operator)
    if (!Array.isArray(value) && !isPlainObject(value))
      return takesValues && value !== null ? direction.operand(field, value, operator, path) : value
    const isKnown = (key: string) => !takesValues || ALL_OPERATORS.includes(key)
    return copy(value, path, isKnown, (key, inner) => {
      const next = takesValues && isRecord(value) ? key : operator
      return [key, operand(field, inner, below(path, key), next)]
    })
  }

  return filter(root, where, rootPath, [])
}
