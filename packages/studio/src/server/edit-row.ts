import { isDeepStrictEqual } from 'node:util'
import { own, type FieldSet, type ResolvedField } from '@es-schema/schema'
import type { Args, Row } from '../protocol.js'
import type { OpenModel } from './models.js'
import { HttpError } from './http-error.js'

export function getRow({ model, client }: OpenModel, key: Row): Promise<Row | null> {
  return client.findUnique({ where: pick(key, model.keyFields), omit: withVectors(model) })
}

export async function updateRow(open: OpenModel, seen: Row, values: Row): Promise<void> {
  await expectUnchanged(open, seen)
  const { model, client } = open
  // An embedded object may have a field named like an operator, so it takes the long form.
  const data = Object.entries(values).map(([name, value]) => [
    name,
    model.fieldsByName.get(name)?.embedded ? { set: value } : value,
  ])
  // Elasticsearch checks these during the write, which catches a change made since `expectUnchanged`.
  const guarded = model.fields.filter(
    (field) => Object.hasOwn(values, field.name) && canGuardWrite(field),
  )
  await client.update({
    where: pick(seen, [...model.keyFields, ...guarded]),
    data: Object.fromEntries(data),
    refresh: true,
  })
}

export async function deleteRow(open: OpenModel, seen: Row): Promise<void> {
  await expectUnchanged(open, seen)
  await open.client.delete({ where: pick(seen, open.model.keyFields), refresh: true })
}

async function expectUnchanged(open: OpenModel, seen: Row): Promise<void> {
  const current = await getRow(open, seen)
  if (!current) throw new HttpError(404, 'NOT_FOUND', 'This row was deleted after you opened it.')
  if (!isDeepStrictEqual(current, seen))
    throw new HttpError(409, 'CONFLICT', 'This row was changed after you opened it.')
}

/**
 * Dates, addresses and floats are left out: another writer may have stored the same value in
 * another form.
 */
function canGuardWrite({ traits, arity, origin }: ResolvedField): boolean {
  const hasOneForm =
    ['text', 'enum', 'boolean'].includes(traits.kind) ||
    (traits.kind === 'number' && traits.number !== 'floating')
  return hasOneForm && arity !== 'list' && origin === 'source'
}

function pick(row: Row, fields: readonly ResolvedField[]): Row {
  return Object.fromEntries(fields.map(({ name }) => [name, own(row, name)]))
}

/** Saving an object replaces it whole, so the form must hold the vectors inside it too. */
function withVectors(set: FieldSet): Args {
  const entries = set.fields.flatMap((field): [string, unknown][] => {
    if (!field.writable) return []
    if (field.embedded) return [[field.name, { omit: withVectors(field.embedded) }]]
    return field.selectedByDefault ? [] : [[field.name, false]]
  })
  return Object.fromEntries(entries)
}
