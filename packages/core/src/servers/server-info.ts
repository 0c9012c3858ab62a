import type { Provider } from '@es-schema/schema'
import { EsError } from '../errors/es-error.js'

/** Which server this is, and every way in which the supported ones differ. */
export interface ServerInfo {
  readonly product: 'elasticsearch' | 'opensearch'
  /** Such as `9.4.3`; empty when this user may not ask. */
  readonly version: string
  /**
   * Elastic Cloud Serverless. It has no index statistics, cluster health, task list, `_clone` or
   * custom routing, and it hides and refuses the settings of shards.
   */
  readonly serverless: boolean
  /** An index can copy segments to its replicas, which a refresh then does not bring up to date. */
  readonly mayReplicateSegments: boolean
  /** In a search by score, `max_score` also covers the rows before `search_after`. */
  readonly scoresBeforeCursor: boolean
  /** `_shard_doc` can be sorted on in a point in time. */
  readonly hasShardDoc: boolean
  /**
   * How vectors are mapped and searched. `'early'` is `dense_vector` before Elasticsearch 8.11,
   * which indexes one only when told to. `'plugin'` is OpenSearch's k-NN plugin, if it is installed.
   */
  readonly vectors: 'dense' | 'early' | 'plugin'
  /** An ingest pipeline takes `_meta`. */
  readonly hasPipelineMeta: boolean
  /** The highlight option that keeps one very long text from failing a whole search. */
  readonly highlightLimitKey: 'max_analyzed_offset' | 'max_analyzer_offset' | undefined
  readonly pointInTime: {
    /** The endpoint under an index that opens one, and the key of the id in its response. */
    readonly openEndpoint: string
    readonly idKey: 'id' | 'pit_id'
    readonly closePath: string
  }
}

const OLDEST_MAJOR = { elasticsearch: 8, opensearch: 2 }
const NAMES = { elasticsearch: 'Elasticsearch', opensearch: 'OpenSearch' }

export function serverName({
  product,
  version,
  serverless,
}: Pick<ServerInfo, 'product' | 'version'> & { serverless?: boolean }): string {
  return serverless ? 'Elastic Cloud Serverless' : `${NAMES[product]} ${version}`.trim()
}

/** A server that does not tell its version is taken to be recent. */
export function isBefore({ version }: Pick<ServerInfo, 'version'>, other: string): boolean {
  // Not `localeCompare`, whose first call spends 10 ms of a program's start on loading a collator.
  const parts = version.split('.').map((part) => Number.parseInt(part, 10))
  const differences = other
    .split('.')
    .map((part, position) => (parts[position] ?? 0) - Number(part))
  return version !== '' && (differences.find((difference) => difference !== 0) ?? 0) < 0
}

/** `need` completes "`subject` needs …". */
export function unsupportedError(
  server: ServerInfo,
  subject: string,
  need: string,
  meta: { feature: string; field?: string },
  fix?: string,
): EsError<'UNSUPPORTED'> {
  const message = `${subject} needs ${need}, and this server is ${serverName(server)}.`
  return new EsError('UNSUPPORTED', fix === undefined ? message : `${message} ${fix}`, meta)
}

export function expectPointInTime(server: ServerInfo, subject: string): void {
  if (server.product === 'opensearch' && isBefore(server, '2.4'))
    throw unsupportedError(server, subject, 'the points in time of OpenSearch 2.4', {
      feature: 'point in time',
    })
}

export function serverInfo(provider: Provider, version = ''): ServerInfo {
  const product = provider === 'opensearch' ? provider : 'elasticsearch'
  const [major = 0] = version.split('.').map(Number)
  if (version !== '' && major < OLDEST_MAJOR[product]) {
    const needed = 'Elasticsearch 8 or 9, or OpenSearch 2 or 3'
    const message = `This server is ${serverName({ product, version })}. es-schema needs ${needed}.`
    throw new EsError('UNSUPPORTED', message, { feature: needed })
  }
  const isElastic = product === 'elasticsearch'
  const serverless = provider === 'elasticsearch-serverless'
  return {
    product,
    version,
    serverless,
    mayReplicateSegments: !isElastic,
    scoresBeforeCursor: isElastic || isBefore({ version }, '3'),
    hasShardDoc: isElastic,
    vectors: !isElastic
      ? 'plugin'
      : !serverless && isBefore({ version }, '8.11')
        ? 'early'
        : 'dense',
    hasPipelineMeta: isElastic,
    highlightLimitKey: isElastic
      ? 'max_analyzed_offset'
      : isBefore({ version }, '2.2')
        ? undefined
        : 'max_analyzer_offset',
    pointInTime: isElastic
      ? { openEndpoint: '_pit', idKey: 'id', closePath: '/_pit' }
      : {
          openEndpoint: '_search/point_in_time',
          idKey: 'pit_id',
          closePath: '/_search/point_in_time',
        },
  }
}
