import { isPlainObject, withHiddenKeys } from '@es-schema/core'
import { clientProperty, type ResolvedModel } from '@es-schema/schema'
import { ALL_MODELS, type Extension } from './parse-extension.js'

/** The arguments of `percolate`, less the computed fields that its rows have from being read. */
export function withoutComputed(
  model: ResolvedModel,
  extensions: readonly Extension[],
  input: unknown,
): unknown {
  if (!isPlainObject(input)) return input
  const args = withHiddenKeys(input)
  const { target } =
    model.fields.find(({ name, target }) => target && name === (args.field ?? name)) ?? {}
  if (!target) return input
  const names = extensions
    .flatMap(({ computed }) =>
      [ALL_MODELS, clientProperty(target.name)].flatMap((key) => computed.get(key) ?? []),
    )
    .map(({ name }) => name)
    .filter((name) => !target.fieldsByName.has(name))
  const stored = (row: unknown) => {
    if (!isPlainObject(row) || !names.some((name) => Object.hasOwn(row, name))) return row
    const keys = Object.keys(row).filter((key) => !names.includes(key))
    return Object.fromEntries(keys.map((key) => [key, row[key]]))
  }
  const { row, rows } = args
  return { ...args, row: stored(row), rows: Array.isArray(rows) ? rows.map(stored) : rows }
}
