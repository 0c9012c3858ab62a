import type { Agent, ClientRequestArgs } from 'node:http'
import type { Socket } from 'node:net'
import type { HttpConnection } from '@elastic/elasticsearch'
import { basicAuthorization, type Endpoint } from './endpoint.js'

/** Milliseconds for the proxy to open a tunnel. Nothing else ends that wait, not even an abort. */
const TUNNEL_TIMEOUT = 10_000

type Connect = (options: object, done: (error: Error | null, socket?: Socket) => void) => void

/**
 * A connection class that goes through a forward proxy. Plain HTTP is handed to the proxy to forward,
 * as curl does, since many proxies open tunnels only to port 443. All else goes through a tunnel.
 */
export function proxyConnection(
  Base: typeof HttpConnection,
  { origin, login }: NonNullable<Endpoint['proxy']>,
): typeof HttpConnection {
  const proxy = new URL(origin)
  const authorization = login && basicAuthorization(login)
  const headers = authorization === undefined ? {} : { 'proxy-authorization': authorization }
  const isForwarded = (url: URL) => url.protocol === 'http:' && proxy.protocol === 'http:'

  return class ProxyConnection extends Base {
    constructor(options: ConstructorParameters<typeof Base>[0]) {
      const tunnel = { proxy, agent: { keepAlive: true, proxyRequestOptions: { headers } } }
      super(isForwarded(options.url) ? options : { ...options, ...tunnel })
      if (!isForwarded(this.url) && this.agent) limitTunnelWait(this.agent)
    }

    override buildRequestObject(
      ...args: Parameters<HttpConnection['buildRequestObject']>
    ): ClientRequestArgs {
      const request = super.buildRequestObject(...args)
      if (!isForwarded(this.url)) return request
      return {
        ...request,
        hostname: proxy.hostname.replace(/^\[|\]$/g, ''),
        port: proxy.port || 80,
        path: this.url.origin + (request.path ?? ''),
        headers: { ...(request.headers as object), ...headers, host: this.url.host },
      }
    }
  }
}

function limitTunnelWait(agent: Agent): void {
  const tunnels = agent as unknown as { createConnection: Connect }
  const connect = tunnels.createConnection.bind(agent)
  tunnels.createConnection = (options, done) =>
    connect({ ...options, timeout: TUNNEL_TIMEOUT }, (error, socket) =>
      done(error, socket?.setTimeout(0)),
    )
}
