import { isJsonObject, mergeJson, own, type JsonObject } from '@es-schema/schema'
import { asWritten, isEchoOf, patchFor } from './echo.js'
import { without } from './mapping-tree.js'
import type { Target } from './pulled-index.js'

interface Root {
  /** The runtime fields that are not fields of the model. */
  readonly runtime: JsonObject
  readonly isRouted: boolean
  readonly earlier: JsonObject | undefined
}

/** The `@@mapping` that gives the root of this mapping. */
export function inferRoot(
  { mappings, isDataStream }: Target,
  { runtime, isRouted, earlier = {} }: Root,
): JsonObject {
  const { _meta = {} } = mappings
  const groups = { runtime, _meta: isJsonObject(_meta) ? without(_meta, 'es_schema') : {} }
  const wanted = {
    ...without(
      asWritten(mappings),
      'properties',
      ...Object.keys(groups),
      ...(isDataStream ? ['_data_stream_timestamp'] : []),
    ),
    ...Object.fromEntries(
      Object.entries(groups).filter(([, group]) => Object.keys(group).length > 0),
    ),
  }
  const unsaid: JsonObject = {
    dynamic: 'strict',
    ...(isRouted && { _routing: { required: true } }),
  }
  const declared = without(mergeJson(unsaid, earlier), 'properties')
  const patch = patchFor(unsaid, wanted)
  const differs = (key: string) => !isEchoOf(only(declared, key), only(wanted, key))
  const changed = [...new Set([...Object.keys(declared), ...Object.keys(wanted)])].filter(differs)
  const kept = without(earlier, ...changed)
  return {
    ...kept,
    ...Object.fromEntries(Object.entries(patch).filter(([key]) => changed.includes(key))),
  }
}

function only(object: JsonObject, key: string): JsonObject {
  const value = own(object, key)
  return value === undefined ? {} : { [key]: value }
}
