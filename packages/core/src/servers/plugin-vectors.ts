import { isJsonObject, isOff, own, type JsonObject, type JsonValue } from '@es-schema/schema'
import { isBefore, unsupportedError, type ServerInfo } from './server-info.js'

/**
 * Each space type gives the scores that Elasticsearch gives for the similarity. `dot_product` is
 * for vectors of length 1, where it equals the cosine.
 */
const SPACE_TYPES: Readonly<Record<string, string>> = {
  cosine: 'cosinesimil',
  dot_product: 'cosinesimil',
  l2_norm: 'l2',
  max_inner_product: 'innerproduct',
}

/** Lucene needs no native library, and applies a filter while it searches. */
const METHOD = { name: 'hnsw', engine: 'lucene' }

/**
 * A key of a field's `meta`, for what a `knn_vector` cannot say: the similarity, the type of
 * `index_options` and `index: false`, as in `cosine,flat,` or `cosine,,unindexed`.
 */
const DECLARED = 'es_schema_vector'

/**
 * A key of `index_options`, in memory only, that holds a field as another program mapped it. The
 * server refuses a mapping update in which such a field is spelt otherwise.
 */
const ORIGINAL = 'knn_vector'

/** A `dense_vector` as a `knn_vector`. Keys that only OpenSearch knows, such as `method`, pass through. */
export function toKnnVector(server: ServerInfo, field: JsonObject, path: string): JsonObject {
  const { dims = null, similarity = 'cosine', element_type = 'float', index, ...rest } = field
  const { index_options, ...others } = rest
  const {
    [ORIGINAL]: original,
    type = '',
    m,
    ef_construction,
    ...unknown
  } = objectOf(index_options)
  if (isJsonObject(original)) return { ...original, ...(field.meta && { meta: field.meta }) }

  const refuse = (feature: string, need = 'Elasticsearch') =>
    unsupportedError(server, `The vector \`${path}\`, with ${feature},`, need, {
      feature,
      field: path,
    })
  if (isBefore(server, '2.4')) throw refuse('its index', 'OpenSearch 2.4')
  if (similarity === 'max_inner_product' && isBefore(server, '2.13'))
    throw refuse(similarity, 'OpenSearch 2.13')
  if (element_type !== 'float' && element_type !== 'byte') throw refuse('this element_type')
  if (element_type === 'byte' && similarity === 'dot_product') throw refuse('dot_product of bytes')
  if (element_type === 'byte' && isBefore(server, '2.9')) throw refuse('bytes', 'OpenSearch 2.9')
  for (const key of Object.keys(unknown)) throw refuse(`index_options.${key}`)
  const space = typeof similarity === 'string' ? own(SPACE_TYPES, similarity) : undefined
  if (space === undefined || typeof type !== 'string') throw refuse('this similarity or index')

  const isUnindexed = isOff(field, 'index')
  const method = objectOf(field.method)
  const parameters = {
    ...(m && { m }),
    ...(ef_construction && { ef_construction }),
    ...objectOf(method.parameters),
  }
  const declared = [similarity as string, type, isUnindexed ? 'unindexed' : ''].join()
  return {
    ...others,
    type: 'knn_vector',
    dimension: dims,
    ...(element_type === 'byte' && { data_type: 'byte' }),
    // The plugin indexes every vector, and only this space type takes one of zeros.
    method: { ...METHOD, ...method, space_type: isUnindexed ? 'l2' : space, parameters },
    meta: { ...objectOf(field.meta), [DECLARED]: declared },
  }
}

/** Whether `toKnnVector` made this field. */
export function isTranslated({ meta }: JsonObject): boolean {
  return typeof objectOf(meta)[DECLARED] === 'string'
}

/** A `knn_vector` as a `dense_vector`, or as it is if no similarity means what it does. */
export function fromKnnVector(field: JsonObject, isSearchable: boolean): JsonObject {
  const { dimension, data_type = 'float', method, space_type, doc_values, meta, ...others } = field
  const { space_type: space = space_type ?? 'l2', parameters, ...algorithm } = objectOf(method)
  const { [DECLARED]: declared, ...ownMeta } = objectOf(meta)
  const isOurs = typeof declared === 'string'
  const [similarity, type, unindexed] = isOurs
    ? declared.split(',')
    : [Object.keys(SPACE_TYPES).find((name) => SPACE_TYPES[name] === space)]
  const elements = typeof data_type === 'string' ? data_type.toLowerCase() : ''
  if (dimension === undefined || !similarity || !['float', 'byte'].includes(elements)) return field

  const { m, ef_construction, ...tuning } = objectOf(parameters)
  const graph = { ...(m && { m }), ...(ef_construction && { ef_construction }) }
  const options = {
    ...(type ? { type } : !isOurs && isFilled(graph) && { type: 'hnsw' }),
    ...graph,
    ...(!isOurs && { [ORIGINAL]: field }),
  }
  const isUsual = algorithm.engine === METHOD.engine && algorithm.name === METHOD.name
  const unusual = { ...(!isUsual && algorithm), ...(isFilled(tuning) && { parameters: tuning }) }
  return {
    ...others,
    type: 'dense_vector',
    dims: dimension,
    similarity,
    ...(elements === 'byte' && { element_type: elements }),
    ...((!!unindexed || (!isOurs && !isSearchable)) && { index: false }),
    ...(isFilled(options) && { index_options: options }),
    ...(isFilled(unusual) && { method: unusual }),
    ...(isFilled(ownMeta) && { meta: ownMeta }),
  }
}

/** The same object, if `fromKnnVector` kept no original in it. */
export function withoutOriginal(field: JsonObject): JsonObject {
  const { index_options, ...others } = field
  const { [ORIGINAL]: original, ...options } = objectOf(index_options)
  if (original === undefined) return field
  return { ...others, ...(isFilled(options) && { index_options: options }) }
}

function objectOf(value: JsonValue | undefined): JsonObject {
  return isJsonObject(value) ? value : {}
}

function isFilled(object: object): boolean {
  return Object.keys(object).length > 0
}
