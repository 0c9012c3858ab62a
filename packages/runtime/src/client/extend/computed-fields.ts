import { expectBoolean, invalid, isPlainObject, withHiddenKeys, type Row } from '@es-schema/core'
import { own, type ResolvedModel } from '@es-schema/schema'
import type { ComputedField } from './parse-extension.js'

const INSPECT = Symbol.for('nodejs.util.inspect.custom')

/** A call's arguments with the fields that must be fetched, and what makes each row from those. */
export interface ComputedSelection {
  readonly args: unknown
  readonly finish: (row: Row) => Row
}

/**
 * Turns a `select` or an `omit` that may name the computed fields of one extension into one for the
 * layer below, which knows the model's fields and those of earlier extensions.
 */
export function selectComputed(
  model: ResolvedModel,
  fields: readonly ComputedField[],
  input: unknown,
): ComputedSelection {
  const args = plainKeys(input ?? {})
  const mode = args?.select === undefined ? 'omit' : 'select'
  const given = plainKeys(args?.[mode] ?? {})
  // The layer below says what is wrong with them.
  if (!args || !given) return { args: input, finish: (row) => row }
  const [on, off] = [mode === 'select', mode !== 'select']
  const isWanted = (name: string) => {
    const choice = own(given, name)
    if (choice === undefined)
      return mode === 'omit' && (model.fieldsByName.get(name)?.selectedByDefault ?? true)
    return isPlainObject(choice) || expectBoolean(choice, `${mode}.${name}`) === on
  }
  const wanted = fields.filter(({ name }) => isWanted(name))
  const choices = { ...given }
  for (const { name } of fields) {
    if (!model.fieldsByName.has(name)) delete choices[name]
    else if (!isWanted(name)) choices[name] = off
  }
  const needs = new Set(wanted.flatMap((field) => field.needs))
  // A row is fetched by at least one field, even if it is to have only computed ones.
  if (mode === 'select' && wanted.length > 0 && needs.size === 0)
    for (const { name } of model.idFields) needs.add(name)
  for (const name of needs) {
    if (isPlainObject(own(given, name)))
      throw invalid(
        `${mode}.${name}`,
        'A computed field needs all of it, so it cannot be cut down.',
      )
    choices[name] = on
  }
  const hidden = [...needs, ...fields.map(({ name }) => name)].filter((name) => !isWanted(name))
  return {
    args: { ...args, [mode]: choices },
    finish: (row) => withComputed(row, wanted, hidden),
  }
}

function plainKeys(value: unknown): Record<string, unknown> | undefined {
  return isPlainObject(value) ? withHiddenKeys(value) : undefined
}

/** As in Prisma, a field is computed when it is first read. */
function withComputed(fetched: Row, fields: readonly ComputedField[], hidden: string[]): Row {
  const properties: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(fetched)
  for (const name of hidden) delete properties[name]
  for (const { name, compute } of fields) {
    let known: { readonly value: unknown } | undefined
    properties[name] = {
      get: () => (known ??= { value: compute(fetched) }).value,
      set: (value: unknown) => void (known = { value }),
      enumerable: true,
      configurable: true,
    }
  }
  return Object.defineProperties({}, { ...properties, [INSPECT]: { value: withValues } })
}

/** What `console.log` shows, which would else have `[Getter/Setter]` for each computed field. */
function withValues(this: Row): Row {
  return { ...this }
}
