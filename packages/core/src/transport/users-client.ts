import type {
  Client,
  Connection,
  ConnectionRequestOptions,
  ConnectionRequestParams,
  DiagnosticResult,
} from '@elastic/elasticsearch'
import type { OpenClient } from './exchange.js'

/** A key of the options of our own requests, which tells them from the user's. */
const OURS = Symbol.for('es-schema.request')

const watched = new WeakSet<object>()

/** Prepares a client that the user passed in: Elastic's, or OpenSearch's fork of its version 7. */
export function usersClient(client: Client): OpenClient {
  const { diagnostic } = client as Partial<Client>
  if (diagnostic && !watched.has(diagnostic)) {
    watched.add(diagnostic)
    diagnostic.on('request', passProductCheck)
  }
  return {
    client,
    readsText: false,
    // OpenSearch's client gives up after 30 s, unless each request says otherwise.
    requestOptions: (timeout) => (diagnostic ? { [OURS]: true } : { requestTimeout: timeout }),
  }
}

/**
 * Elastic's client throws away any response that lacks the `x-elastic-product` header, and has no
 * option against that. This event comes just before it calls `meta.connection`, so for our requests
 * alone it is given one that adds the header.
 */
function passProductCheck(_error: unknown, result: DiagnosticResult | null): void {
  const node = result?.meta.connection
  if (!node || !(OURS in result.meta.request.options)) return
  const request = async (params: ConnectionRequestParams, options: ConnectionRequestOptions) => {
    const response = await node.request(params, options)
    return { ...response, headers: { 'x-elastic-product': 'Elasticsearch', ...response.headers } }
  }
  result.meta.connection = new Proxy<Connection>(node, {
    get: (target, key) => (key === 'request' ? request : (Reflect.get(target, key) as unknown)),
  })
}
