import { registeredTelemetry } from '../events/telemetry.js'
import type { Endpoint } from './endpoint.js'
import { preferredOfficial } from './load-official.js'

// Loading the official transport, with undici and OpenTelemetry, is a third of a cold start. So the
// first requests of a process go through `node:http` where that does just the same. A serverless
// function or a command is often done by then. A server moves on to the transport, which takes less
// processor time for each request.

const FIRST_REQUESTS = 100
/** A larger body is most likely the start of a load, to which a moment more makes no difference. */
const MAX_PAYLOAD = 64 * 1024

/** A global symbol, since each hot reload of a framework may load another copy of this package. */
const COUNT = Symbol.for('es-schema.first-requests')
const registry = globalThis as { [COUNT]?: { left: number } }
const count = (registry[COUNT] ??= { left: FIRST_REQUESTS })

/** Whether the next request to this endpoint may do without the official transport. */
export function isAmongFirstRequests(endpoint: Endpoint, payload: string | Buffer = ''): boolean {
  return (
    count.left > 0 &&
    payload.length <= MAX_PAYLOAD &&
    isPlain(endpoint) &&
    preferredOfficial() === undefined &&
    // The transport makes a span of each request.
    registeredTelemetry() === undefined &&
    isNodesOwn(httpModuleFor(endpoint))
  )
}

export function countFirstRequest(): void {
  count.left--
}

/** Once the transport has been loaded, nothing is gained by avoiding it. */
export function endFirstRequests(): void {
  count.left = 0
}

export function httpModuleFor({ nodes: [url] }: Endpoint) {
  return process.getBuiltinModule(url?.startsWith('https:') ? 'node:https' : 'node:http')
}

function isPlain({ nodes, proxy, aws, tls }: Endpoint): boolean {
  const isNode = process.versions.bun === undefined && process.versions.deno === undefined
  const hasFiles = tls.caFile !== undefined || tls.certFile !== undefined
  return isNode && nodes.length === 1 && !proxy && !aws && !hasFiles
}

/** Mocking libraries and proxy agents replace this function. They never see the transport's requests. */
function isNodesOwn({ request }: { request: unknown }): boolean {
  return /^function request\(.*\bClientRequest\b/s.test(String(request))
}
