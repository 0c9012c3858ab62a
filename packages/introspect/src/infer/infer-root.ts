import {
  isJsonObject,
  isSameMapping,
  mergeJson,
  own,
  withoutServerAdditions,
  type JsonObject,
} from '@es-schema/schema'
import type { SourceIndex } from '../pulled-index.js'
import { without } from './mapping-tree.js'
import { patchFor } from './merge-patch.js'

interface RootMappingInput {
  /** The runtime fields that are not fields of the model. */
  readonly runtime: JsonObject
  readonly isRouted: boolean
  readonly existing: JsonObject | undefined
}

/**
 * The `@@mapping` for the mapping's root parameters, such as `dynamic` and `_source`. Declared keys
 * that still match are kept as written.
 */
export function inferRoot(
  { mappings, isDataStream }: SourceIndex,
  { runtime, isRouted, existing = {} }: RootMappingInput,
): JsonObject {
  const { _meta = {} } = mappings
  const groups = { runtime, _meta: isJsonObject(_meta) ? without(_meta, 'es_schema') : {} }
  const wanted = {
    ...without(
      withoutServerAdditions(mappings),
      'properties',
      ...Object.keys(groups),
      ...(isDataStream ? ['_data_stream_timestamp'] : []),
    ),
    ...Object.fromEntries(
      Object.entries(groups).filter(([, group]) => Object.keys(group).length > 0),
    ),
  }
  const defaults: JsonObject = {
    dynamic: 'strict',
    ...(isRouted && { _routing: { required: true } }),
  }
  const declared = without(mergeJson(defaults, existing), 'properties')
  const patch = patchFor(defaults, wanted)
  const differs = (key: string) => !isSameMapping(only(declared, key), only(wanted, key))
  const changed = [...new Set([...Object.keys(declared), ...Object.keys(wanted)])].filter(differs)
  const kept = without(existing, ...changed)
  return {
    ...kept,
    ...Object.fromEntries(Object.entries(patch).filter(([key]) => changed.includes(key))),
  }
}

function only(object: JsonObject, key: string): JsonObject {
  const value = own(object, key)
  return value === undefined ? {} : { [key]: value }
}
