import { Duplex } from 'node:stream'
import type {
  Connection,
  ConnectionRequestOptions,
  ConnectionRequestParams,
  ConnectionRequestResponse,
  UndiciConnection,
} from '@elastic/elasticsearch'
import { Cancellation } from './cancellation.js'
import type { Official } from './load-official.js'
import { ResponseBody } from './response-body.js'
import { abortable } from './retry.js'
import { isResponseTooLarge, MAX_BODY_BYTES, responseTooLargeError } from './size-limit.js'

const CHECK_TIMEOUT = 1000

/**
 * The official connection, with a fast path for requests with a `cancellation` in their `context`.
 * It reads the response as text through undici's handler API, where the official way makes a stream
 * and an abort signal for each one. Use it only if `hasHandlerApi` says so.
 */
export function textConnection({ UndiciConnection, errors }: Official): typeof UndiciConnection {
  return class TextConnection extends UndiciConnection {
    override request = ((params: ConnectionRequestParams, options: ConnectionRequestOptions) => {
      const { cancellation } = (options.context ?? {}) as { cancellation?: Cancellation }
      // Not `instanceof`: the request may come from another copy of this package.
      return cancellation?.onCancel
        ? requestText(this, params, cancellation, errors)
        : super.request(params, options)
    }) as Connection['request']
  }
}

/**
 * The official client chooses the version of undici, whose handler API has changed before. So we
 * try every callback that `requestText` uses, on a socket in memory: one response must be read, and
 * one that is too large must be aborted. Nothing is sent to `url`.
 */
export async function hasHandlerApi(
  { UndiciConnection, errors }: Official,
  url: string,
): Promise<boolean> {
  const responses = [2, MAX_BODY_BYTES + 1].map(
    (length) => `HTTP/1.1 201 Created\r\ncontent-length: ${length}\r\n\r\n{}`,
  )
  const socket = new Duplex({
    read() {},
    write(_chunk, _encoding, done) {
      done()
      process.nextTick(() => this.push(responses.shift()))
    },
  })
  // After the abort undici connects again, and must not be given the closed socket.
  const connect = (_: unknown, done: (error: Error | null, socket?: Duplex) => void) =>
    process.nextTick(() => (socket.destroyed ? done(new Error('Closed')) : done(null, socket)))
  const signal = AbortSignal.timeout(CHECK_TIMEOUT)
  try {
    const agent = { connections: 1, connect }
    const node = new UndiciConnection({ url: new URL(url), agent })
    const get = () =>
      abortable(requestText(node, { method: 'GET', path: '/' }, new Cancellation(), errors), signal)
    const { statusCode, body } = await get()
    return (
      statusCode === 201 && body === '{}' && (await get().then(() => false, isResponseTooLarge))
    )
  } catch {
    return false
  } finally {
    socket.destroy()
  }
}

/** The official transport marks the node as dead for a `ConnectionError`, and for no other. */
function requestText(
  node: UndiciConnection,
  { method, path, querystring, headers, body: payload }: ConnectionRequestParams,
  cancellation: Cancellation,
  { ConnectionError, RequestAbortedError }: Official['errors'],
): Promise<ConnectionRequestResponse> {
  const request = {
    method,
    path: node.url.pathname.replace(/\/$/, '') + path + (querystring ? `?${querystring}` : ''),
    // A fast path: spreading two objects into one is many times slower in Node.js 20.
    headers: Object.assign({}, node.headers, headers),
    body: payload as string | Buffer,
  }
  return new Promise((resolve, reject) => {
    const response = { statusCode: 0, headers: {}, body: '' }
    const body = new ResponseBody()
    // A request that waits for a socket cannot be taken back. It is aborted when it gets one.
    let fail: (error: Error) => void = reject
    const abort = () => fail(new RequestAbortedError('Request aborted'))
    cancellation.onCancel(abort)
    node.pool.dispatch(request, {
      onRequestStart(controller) {
        fail = (error) => controller.abort(error)
        if (cancellation.isCancelled) abort()
      },
      onResponseStart(_, statusCode, responseHeaders) {
        response.statusCode = statusCode
        response.headers = responseHeaders
        body.start(method, responseHeaders)
        if (body.isTooLarge) fail(responseTooLargeError())
      },
      onResponseData(_, chunk) {
        body.add(chunk)
        if (body.isTooLarge) fail(responseTooLargeError())
      },
      onResponseEnd() {
        response.body = body.text()
        resolve(response)
      },
      onResponseError(_, error) {
        const isOurAbort = error instanceof RequestAbortedError || isResponseTooLarge(error)
        reject(isOurAbort ? error : new ConnectionError(error.message))
      },
    })
  })
}
