import { once } from 'node:events'
import http from 'node:http'
import type { AddressInfo } from 'node:net'
import { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'

const SPACES = Buffer.alloc(2 ** 20, ' ')

interface Padding {
  path: RegExp
  /** The size of the whole body. */
  bytes: number
  hasLength: boolean
}

/**
 * A loopback proxy in front of a real server. It makes chosen responses as large as a test needs by
 * adding spaces, so that they are still the same JSON and the server need not store that much.
 */
export async function startPaddingProxy(target = process.env.ES_SCHEMA_TEST_URL!) {
  const proxy = {
    url: '',
    padding: undefined as Padding | undefined,
    /** For each padded response: how much was sent when it ended, or when the client hung up. */
    sentBytes: [] as Promise<number>[],
    async close() {
      server.closeAllConnections()
      await new Promise((resolve) => server.close(resolve))
    },
  }

  async function handle(incoming: http.IncomingMessage, outgoing: http.ServerResponse) {
    const { method, url: path, headers } = incoming
    const [response] = await once(
      incoming.pipe(http.request(target, { method, path, headers })),
      'response',
    )
    const body = await buffer(response)
    const { 'content-length': length, 'transfer-encoding': chunked, ...kept } = response.headers
    const { padding } = proxy
    if (!padding?.path.test(path!)) return outgoing.writeHead(response.statusCode, kept).end(body)

    let sent = body.length
    function* chunks() {
      yield body
      while (sent < padding.bytes) {
        const chunk = SPACES.subarray(0, padding.bytes - sent)
        sent += chunk.length
        yield chunk
      }
    }
    if (padding.hasLength) kept['content-length'] = padding.bytes
    outgoing.writeHead(response.statusCode, kept)
    const count = () => sent
    proxy.sentBytes.push(pipeline(Readable.from(chunks()), outgoing).then(count, count))
  }

  const server = http.createServer((incoming, outgoing) => {
    handle(incoming, outgoing).catch(() => outgoing.destroy())
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  proxy.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return proxy
}
