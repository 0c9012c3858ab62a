import type { ResolvedField } from '@es-schema/schema'
import { isEsError } from '../errors/es-error.js'
import { whyNotIndexable } from './early-vectors.js'
import { isBefore, unsupportedError, type ServerInfo } from './server-info.js'

const NO_PLUGIN = /unknown query \[knn\]|no \[query\] registered for \[knn\]/
const NOT_INDEXED = /must have \[index\] set to \[true\]/

export interface NeighbourSearch {
  readonly field: ResolvedField
  readonly vector: unknown
  readonly k: number
  readonly candidates: number
}

/**
 * The keys of a search's body that find the nearest rows. Where the server does not
 * `limitsNeighbours`, each shard gives its `candidates`, so the caller must cut the list to `k`.
 */
export function knnBody(
  server: ServerInfo | undefined,
  { field, vector, k, candidates }: NeighbourSearch,
  filter: object | undefined,
): { readonly knn: object } | { readonly query: Record<string, unknown> } {
  const { storedPath, nestedPath } = field
  const filtered = filter && { filter }
  if (limitsNeighbours(server))
    return {
      knn: { field: storedPath, query_vector: vector, k, num_candidates: candidates, ...filtered },
    }
  const query = { knn: { [storedPath]: { vector, k: candidates, ...filtered } } }
  if (nestedPath === undefined) return { query }
  return { query: { nested: { path: nestedPath, score_mode: 'max', query } } }
}

/** Whether one search gives the `k` nearest rows of all shards together, and no more. */
export function limitsNeighbours(server: ServerInfo | undefined): boolean {
  return server?.vectors !== 'plugin'
}

/** Refuses `knn` on a version that is known to lack it. */
export function expectKnn(server: ServerInfo, field: ResolvedField): void {
  if (server.vectors === 'early' && isBefore(server, '8.4'))
    throw knnError(server, field, 'Elasticsearch 8.4')
  if (server.vectors === 'plugin' && isBefore(server, '2.4'))
    throw knnError(server, field, 'OpenSearch 2.4')
}

/** The UNSUPPORTED error that a failed `knn` search amounts to, if any. */
export function explainKnnFailure(
  server: ServerInfo,
  field: ResolvedField,
  error: unknown,
): Error | undefined {
  if (!isEsError(error)) return undefined
  const details = error.message + JSON.stringify(error.cause ?? '')
  if (NO_PLUGIN.test(details)) return knnError(server, field, 'the k-NN plugin')
  if (!NOT_INDEXED.test(details)) return undefined
  const obstacle =
    server.vectors === 'early'
      ? whyNotIndexable(server, field.mapping, field.nestedPath !== undefined)
      : undefined
  if (obstacle)
    return knnError(server, field, `Elasticsearch ${obstacle.since}, for ${obstacle.feature}`)
  const fix =
    'The index was made without, as is the default before 8.11. Add `@mapping({ index: true })` to the field and push, which rebuilds the index.'
  return knnError(server, field, 'an indexed vector', fix)
}

function knnError(server: ServerInfo, { path }: ResolvedField, need: string, fix?: string): Error {
  return unsupportedError(
    server,
    `\`knn\` on \`${path}\``,
    need,
    { feature: 'knn', field: path },
    fix,
  )
}
