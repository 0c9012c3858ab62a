import { isJsonObject, isOff, type JsonObject } from '@es-schema/schema'
import { isBefore, unsupportedError, type ServerInfo } from './server-info.js'

/**
 * Before 8.11 a `dense_vector` is indexed only if it says so and names a similarity. One that this
 * version can store but not index is left unindexed, unless the schema asks for an index.
 */
export function toEarlyVector(
  server: ServerInfo,
  field: JsonObject,
  path: string,
  isNested: boolean,
): JsonObject {
  const refuse = (feature: string, version: string) =>
    unsupportedError(
      server,
      `The vector \`${path}\`, with ${feature},`,
      `Elasticsearch ${version}`,
      {
        feature,
        field: path,
      },
    )
  const { dims, similarity, element_type = 'float', index_options } = field
  if (Number(dims) > 2048) throw refuse('more than 2,048 dimensions', '8.11')
  if (similarity === 'max_inner_product') throw refuse('max_inner_product', '8.11')
  if (element_type === 'byte' && isBefore(server, '8.6')) throw refuse('bytes', '8.6')
  if (element_type !== 'byte' && element_type !== 'float')
    throw refuse('this element_type', 'of a later version')
  if (isJsonObject(index_options) && index_options.type !== 'hnsw')
    throw refuse('this type of index_options', 'of a later version')
  if (isOff(field, 'index')) return field
  const obstacle = whyNotIndexable(server, field, isNested)
  if (!obstacle) return { similarity: 'cosine', ...field, index: true }
  if ((similarity ?? field.index ?? index_options) === undefined) return field
  throw refuse(obstacle.feature, obstacle.since)
}

/** What a vector would need for an index that this early version lacks, and when that came. */
export function whyNotIndexable(server: ServerInfo, { dims }: JsonObject, isNested: boolean) {
  if (isNested) return { feature: 'an index inside a list of objects', since: '8.11' }
  const isTooLong = Number(dims) > 1024 && isBefore(server, '8.8')
  return isTooLong ? { feature: 'an index of more than 1,024 dimensions', since: '8.8' } : undefined
}

/** The server leaves out `index: false`, its default. */
export function fromEarlyVector(field: JsonObject): JsonObject {
  return { index: false, ...field }
}
