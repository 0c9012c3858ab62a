import type {
  Connection,
  ConnectionRequestOptions,
  ConnectionRequestParams,
  ConnectionRequestResponse,
  UndiciConnection,
} from '@elastic/elasticsearch'
import { Cancellation } from './cancellation.js'
import type { Official } from './load-official.js'

/**
 * The official connection, with a short way for a request that has a `cancellation` in its
 * `context`: it is answered with text. The usual way makes a stream and an abort signal for each
 * answer, which costs more than checking a call and decoding its row.
 */
export function textConnection({ UndiciConnection, errors }: Official): typeof UndiciConnection {
  return class TextConnection extends UndiciConnection {
    override request = ((params: ConnectionRequestParams, options: ConnectionRequestOptions) => {
      const { cancellation } = (options.context ?? {}) as { cancellation?: unknown }
      return cancellation instanceof Cancellation
        ? requestText(this, params, cancellation, errors)
        : super.request(params, options)
    }) as Connection['request']
  }
}

/** The transport tells by the class of an error whether the node is to blame. */
function requestText(
  node: UndiciConnection,
  { method, path, querystring, headers, body }: ConnectionRequestParams,
  cancellation: Cancellation,
  { ConnectionError, RequestAbortedError }: Official['errors'],
): Promise<ConnectionRequestResponse> {
  const request = {
    method,
    path: node.url.pathname.replace(/\/$/, '') + path + (querystring ? `?${querystring}` : ''),
    headers: Object.assign({}, node.headers, headers),
    body: body as string | Buffer,
  }
  return new Promise((resolve, reject) => {
    const response = { statusCode: 0, headers: {}, body: '' }
    const chunks: Buffer[] = []
    const aborted = () => new RequestAbortedError('Request aborted')
    // While it waits for a socket, a request cannot be taken back. It is dropped when it gets one.
    cancellation.onCancel(() => reject(aborted()))
    node.pool.dispatch(request, {
      onRequestStart: (controller) => cancellation.onCancel(() => controller.abort(aborted())),
      onResponseStart(_, statusCode, received) {
        response.statusCode = statusCode
        response.headers = received
      },
      onResponseData: (_, chunk) => void chunks.push(chunk),
      onResponseEnd() {
        response.body = ((chunks.length === 1 && chunks[0]) || Buffer.concat(chunks)).toString()
        resolve(response)
      },
      onResponseError: (_, error) =>
        reject(error instanceof RequestAbortedError ? error : new ConnectionError(error.message)),
    })
  })
}
