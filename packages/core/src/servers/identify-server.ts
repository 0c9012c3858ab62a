import type { Provider } from '@es-schema/schema'
import { foreignResponseError } from '../transport/connection-error.js'
import type { RawResponse } from '../transport/exchange.js'
import type { EsRequest } from '../transport/request.js'
import { serverInfo, type ServerInfo } from './server-info.js'

export interface Inquiry {
  /** What the user says the server is. Its own word counts for more, so `dev` can run any engine. */
  readonly provider: Provider | undefined
  /** `allow` lists the error statuses that are given back. */
  get(
    request: Omit<EsRequest, 'method'>,
    allow: readonly number[],
  ): Promise<RawResponse & { body: unknown }>
  warn(message: string): void
}

interface RootResponse {
  readonly tagline?: string
  readonly version?: {
    readonly number?: string
    readonly distribution?: string
    readonly build_flavor?: string
  }
}

/** What OpenSearch calls itself in compatibility mode: the Elasticsearch that it was forked from. */
const COMPATIBLE_VERSION = '7.10.2'

const REFUSALS = [400, 401, 403, 404, 405, 410]

/** The wording of OpenSearch's security plugin and of Amazon's access policies. */
const OPENSEARCH_REFUSAL = /no permissions for|\b(es|aoss):[A-Z]\w+/
const ELASTICSEARCH_REFUSAL = /is unauthorized for|no handler found|api_not_available/

/** Asks `GET /`. Only where that is refused or in doubt does it take more requests. */
export async function identifyServer(inquiry: Inquiry): Promise<ServerInfo> {
  const root = await inquiry.get({ path: '/' }, inquiry.provider ? [403, 404, 405, 410] : [403])
  if (root.status >= 300) return identifyUnnamed(inquiry, root)
  const { version, tagline = '' } = (root.body ?? {}) as RootResponse
  if (typeof version?.number !== 'string')
    throw foreignResponseError(root.url(), root.status, root.text)

  const isOpenSearch = version.distribution === 'opensearch'
  if (version.number === COMPATIBLE_VERSION) {
    const claims =
      isOpenSearch || inquiry.provider === 'opensearch' || tagline.includes('OpenSearch')
    if (claims || (await probeProduct(inquiry)) === 'opensearch') return openSearch(inquiry)
  }
  const flavour =
    version.build_flavor === 'serverless' ? 'elasticsearch-serverless' : 'elasticsearch'
  return serverInfo(isOpenSearch ? 'opensearch' : flavour, version.number)
}

async function identifyUnnamed(
  inquiry: Inquiry,
  root: RawResponse & { body: unknown },
): Promise<ServerInfo> {
  const { provider } = inquiry
  if (provider === 'elasticsearch-serverless') return serverInfo(provider)
  const product = provider ?? productOfRefusal(root.text) ?? (await probeProduct(inquiry))
  if (product === 'opensearch') return openSearch(inquiry)
  if (product === undefined) {
    if (root.body === undefined && root.text !== '')
      throw foreignResponseError(root.url(), root.status, root.text)
    inquiry.warn(
      `${root.url()} does not say which server it is, so it is taken for Elasticsearch. Set \`provider\` in the datasource to "opensearch" or "elasticsearch".`,
    )
  }
  // Serverless says that it lacks an API before it checks the privilege for it.
  const { status } = await inquiry.get({ path: '/_cluster/health' }, REFUSALS)
  return serverInfo(status === 410 ? 'elasticsearch-serverless' : 'elasticsearch')
}

function productOfRefusal(text: string): ServerInfo['product'] | undefined {
  if (OPENSEARCH_REFUSAL.test(text)) return 'opensearch'
  return ELASTICSEARCH_REFUSAL.test(text) ? 'elasticsearch' : undefined
}

/** Only OpenSearch has this route, which changes nothing. */
async function probeProduct(inquiry: Inquiry): Promise<ServerInfo['product'] | undefined> {
  const { text } = await inquiry.get({ path: '/_search/point_in_time/_all' }, REFUSALS)
  return text.includes('"pits"') ? 'opensearch' : productOfRefusal(text)
}

/** Compatibility mode leaves the nodes' own versions as they are. */
async function openSearch(inquiry: Inquiry): Promise<ServerInfo> {
  const request = { path: '/_nodes/_local', query: { filter_path: 'nodes.*.version' } }
  const { body } = await inquiry.get(request, REFUSALS)
  const [node] = Object.values(
    (body as { nodes?: Record<string, { version?: string }> } | undefined)?.nodes ?? {},
  )
  // Amazon also runs the real Elasticsearch 7.10.2, which is too old.
  return serverInfo(
    node?.version === COMPATIBLE_VERSION ? 'elasticsearch' : 'opensearch',
    node?.version,
  )
}
