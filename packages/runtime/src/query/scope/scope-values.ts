import { childPath, expectFields, expectWritableFields } from '@es-schema/core'
import { own } from '@es-schema/schema'
import type { Scope } from './scope.js'

/** The data of a new row, with the scope's value in each field that it leaves out. */
export function withScopeValues({ model, values }: Scope, data: unknown, path: string): unknown {
  const filled = { ...expectWritableFields(model, data, path) }
  for (const name in values) if (own(filled, name) === undefined) filled[name] = values[name]
  return filled
}

/** A unique `where` or a cursor, with the scope's value in each key field that it leaves out. */
export function withScopeKey(scope: Scope | undefined, where: unknown, path: string): unknown {
  const names = scope?.model.keyFields.filter(({ name }) => Object.hasOwn(scope.values, name))
  if (!scope || !names?.length) return where
  const key = Object.fromEntries(names.map(({ name }) => [name, scope.values[name]]))
  // A key that is given as undefined stays so, and is refused: it may have meant another row.
  return { ...key, ...expectFields(scope.model, where, path) }
}

/** The arguments of a write to one row, filled in as above. */
export function withScopeArguments<Args extends Readonly<Record<string, unknown>>>(
  scope: Scope,
  name: string,
  args: Args,
  path: string,
): Args {
  const fill = (key: string) => ({ [key]: withScopeValues(scope, args[key], childPath(path, key)) })
  if (name === 'create' || name === 'save') return { ...args, ...fill('data') }
  const where = withScopeKey(scope, args.where, childPath(path, 'where'))
  return { ...args, where, ...(name === 'upsert' && fill('create')) }
}
