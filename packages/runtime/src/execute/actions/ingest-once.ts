import { isDeepStrictEqual } from 'node:util'
import {
  driftError,
  indexPath,
  storedValue,
  type CallOptions,
  type RowKey,
  type StoredObject,
} from '@es-schema/core'
import { undeclaredIn } from '@es-schema/schema'
import { keepUndeclared } from '../../query/fit/keep-undeclared.js'
import type { ModelContext } from '../model-context.js'

interface Simulation {
  readonly docs?: readonly ({ readonly doc?: { readonly _source: StoredObject } } | null)[]
}

/**
 * A save keeps the values that `stored` has in fields which this client does not know, and those
 * have been through the pipeline already. So the pipeline is simulated on `row`, and the result is
 * given the kept values again, to be written without it. A kept field takes a new value only if the
 * pipeline makes one when the row lacks the field, as it makes a slug from a title.
 *
 * Undefined if the pipeline can just run: it changes no kept value, or it drops or fails the row.
 */
export async function ingestOnce(
  { model, connection, view }: ModelContext,
  pipeline: string,
  { key, row, stored }: { key: RowKey; row: StoredObject; stored: StoredObject },
  call: CallOptions,
): Promise<StoredObject | undefined> {
  const names = (model.undeclared ?? [])
    .map(({ storedName }) => storedName)
    .filter((name) => storedValue(stored, name) !== undefined)
  const without = (name: string) =>
    Object.fromEntries(Object.entries(row).filter(([other]) => other !== name))
  const metadata = { _index: view.writeAddress, _id: key.id, _routing: key.routing }
  const docs = [row, ...names.map(without)].map((_source) => ({ ...metadata, _source }))
  const path = `/_ingest/pipeline${indexPath(pipeline, '_simulate')}`
  const { status, body } = await connection.send<Simulation>(
    { method: 'POST', path, body: { docs } },
    { ...call, allow: [403] },
  )
  if (status === 403) {
    const problem = `is in the index, but not in this client's schema, so a save would put it through the pipeline "${pipeline}" again, which only a user with "read_pipeline" can prevent`
    throw driftError(names[0] ?? undeclaredIn(model)[0]?.path ?? '', problem)
  }

  const [whole, ...partial] = (body.docs ?? []).map((result) => result?.doc?._source)
  if (!whole) return undefined
  const kept = keepUndeclared(model, whole, stored)
  for (const [position, name] of names.entries()) {
    const derived = storedValue(partial[position] ?? {}, name)
    if (derived !== undefined) kept[name] = derived
  }
  return isDeepStrictEqual(kept, whole) ? undefined : kept
}
